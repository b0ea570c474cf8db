import { memo } from 'react';
import { OUTSIDE, type Problem } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { objectName } from '../../wording/sentence.ts';
import './text.css';

export const AgentName = memo(function AgentName({
  problem,
  agent,
}: {
  problem: Problem;
  agent: number;
}) {
  const { name } = problem.agents[agent];
  return (
    <bdi
      className="agent"
      data-agent={agent}
      title={name}
      style={{ background: agentColour(agent) }}
    >
      {name}
    </bdi>
  );
});

export const ObjectName = memo(function ObjectName({
  problem,
  object,
}: {
  problem: Problem;
  object: number;
}) {
  const name = objectName(problem, object);
  return (
    <bdi className={object === OUTSIDE ? undefined : 'object'} data-object={object} title={name}>
      {name}
    </bdi>
  );
});
