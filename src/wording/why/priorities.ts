// Section 4's two tests of the priorities. Each says only what holds: see docs/cycles.md.
import type { Acyclicity } from '../../core/explain/acyclic.ts';
import type { TieTest } from '../../core/explain/ties.ts';
import { type Sentence, agentList, listed, objectList, say } from '../sentence.ts';

export interface Finding {
  title: string;
  sentences: Sentence[];
}

const CYCLE = say`A cycle of priorities is a ring of distinct agents, each at least as high as the next at a distinct object, with at least one tie and one strict priority.`;

/** `isEndless` says that this problem's run is known never to end, and that this may be told. */
export function tellAcyclicity(found: Acyclicity, isEndless: boolean): Finding {
  if (found === 'unknown') {
    const open = say`None was found, but the search is too large to finish.`;
    return { title: 'Are the priorities acyclic?', sentences: [CYCLE, open] };
  }
  if (found === 'acyclic') {
    const remark = say`There is none. For capacities of 1 the article remarks that every run then ends, but ${isEndless ? 'this one never does' : 'that can fail'}.`;
    return { title: 'The priorities are acyclic', sentences: [CYCLE, remark] };
  }
  const links = found.map(({ agent, object, tie }, index) => {
    const next = found[(index + 1) % found.length].agent;
    return say`${{ agent }} ${tie ? 'ties with' : 'is above'} ${{ agent: next }} at ${{ object }}`;
  });
  const witness = say`Here ${listed(links, Infinity)}. Such a cycle does not by itself decide whether a run ends.`;
  return { title: 'The priorities are not acyclic', sentences: [CYCLE, witness] };
}

const TEST = say`Take the objects that have capacity 1 and accept everyone. If there are three or more, no mechanism is both strategy-proof and ex-ante fair when three agents tie at one of them, or when their ties involve at least two objects and four agents.`;

export function tellTies(test: TieTest): Finding {
  const ruledOut = (reason: Sentence): Finding => ({
    title: 'These ties rule out strategy-proofness',
    sentences: [TEST, say`${reason} So under DC someone can gain by lying, for some preferences.`],
  });
  const open = (reason: Sentence): Finding => ({
    title: 'The test of ties leaves strategy-proofness open',
    sentences: [TEST, reason],
  });
  if (test.verdict === 'strict') {
    return {
      title: 'With no ties, DC is strategy-proof',
      sentences: [
        say`No object with room ties two agents whom it accepts, so DC is deferred acceptance, and nobody gains by lying.`,
      ],
    };
  }
  if (test.verdict === 'untested') {
    return open(say`The test needs three such objects, and this problem has ${test.tested}.`);
  }
  if (test.verdict === 'three-way') {
    return ruledOut(say`Here ${agentList(test.agents)} tie at ${{ object: test.object }}.`);
  }
  const { verdict, objects, agents, skipped } = test;
  const scope = skipped > 0 ? 'Among those objects,' : 'Here';
  const ties =
    objects.length > 0
      ? say`${scope} ties are in pairs, at ${objectList(objects)}, and involve ${agentList(agents)}.`
      : say`${scope} there are no ties.`;
  return verdict === 'spread'
    ? ruledOut(ties)
    : open(say`${ties} That passes the test, but does not make DC strategy-proof by itself.`);
}
