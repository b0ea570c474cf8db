import { useMemo } from 'react';
import { range } from '../../../core/lists.ts';
import { ratio } from '../../../core/numbers/exact.ts';
import { OUTSIDE, type Problem } from '../../../core/problem.ts';
import type { Bar, Scene } from '../../../figure/scene.ts';
import type { ResultOf } from '../../../state/workers.ts';
import { Bars } from '../../bars/Bars.tsx';
import { sizeOf } from '../size.ts';

interface Props {
  problem: Problem;
  strip: ResultOf<'strip'>;
  /** The matching to set apart. */
  drawn?: number;
}

/** The matchings side by side, each as wide as its weight, with a lane for each agent. */
export function LotteryStrip({ problem, strip: { stretches, count }, drawn }: Props) {
  const lanes = stretches[0].matching.length;
  const part = useMemo(
    () => ({ ...problem, agents: problem.agents.slice(0, lanes) }),
    [problem, lanes],
  );
  // With real names a bar has no room for its chance, which the axis gives anyway.
  const isTiny = sizeOf(problem) === 'tiny';
  const scene = useMemo((): Scene => {
    const bars = stretches.flatMap(({ from, to, matching }, index) => {
      const amount = to.sub(from);
      const state = index === drawn ? 'new' : 'held';
      return matching.flatMap((row, agent): Bar | Bar[] => {
        const got = [...row].flatMap(([object, { n }]) => range(Number(n)).map(() => object));
        const bar: Bar = {
          agent,
          object: got[0] ?? OUTSIDE,
          from,
          to,
          amount: isTiny ? amount : null,
          state,
        };
        if (got.length <= 1) return bar;
        // An agent who gets several objects has them side by side within the matching.
        const at = (place: number) => from.add(amount.mul(ratio(place, got.length)));
        return got.map((object, k) => ({ ...bar, object, from: at(k), to: at(k + 1) }));
      });
    });
    return { bars, end: stretches[stretches.length - 1].to, axis: 'chance' };
  }, [stretches, drawn, isTiny]);
  const cuts = [
    stretches.length < count && `the first ${stretches.length} matchings`,
    lanes < problem.agents.length && `the first ${lanes} agents`,
  ].filter(Boolean);
  return (
    <>
      <Bars problem={part} scene={scene} title="The lottery" by="agent" />
      {cuts.length > 0 && (
        <p className="muted small">The strip shows {cuts.join(' and ')}. A draw is from all.</p>
      )}
    </>
  );
}
