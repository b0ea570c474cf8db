import type { Envy } from '../../core/division/strong-stability.ts';
import type { Problem } from '../../core/problem.ts';
import { type Sentence, say } from '../../wording/sentence.ts';
import type { Divided } from '../../worker/division.worker.ts';
import { Icon } from '../common/Icon.tsx';
import { Num } from '../common/Num.tsx';
import { Prose } from '../common/Prose.tsx';

function complaint({ envious, holder, tied }: Envy): Sentence {
  const part = ({ agent, index }: Envy['holder']) => say`${index + 1} of ${{ agent }}`;
  const rank = tied ? 'ties with' : 'outranks';
  return say`Part ${part(envious)} wants ${{ object: holder.object }}, and ${rank} part ${part(holder)}, which holds it.`;
}

export function Verdict({ problem, division }: { problem: Problem; division: Divided }) {
  const { envy, distance } = division;
  return (
    <>
      <p className="row">
        <b className={envy ? 'unstable' : 'stable'}>
          <Icon name={envy ? 'close' : 'check'} />
          {envy ? 'Not strongly stable' : 'Strongly stable'}
        </b>
        <span className="push">
          Distance <Num value={distance} />
        </span>
      </p>
      <p className="small">
        {envy ? (
          <Prose problem={problem} sentence={complaint(envy)} />
        ) : (
          'Whatever a part would rather have is held by parts of higher priority.'
        )}
      </p>
    </>
  );
}
