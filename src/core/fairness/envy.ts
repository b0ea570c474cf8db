// The axioms that set two agents against each other at one object: she wants it, he holds some of
// it, and by the axiom's order she comes before him.
import { groupBy } from '../lists.ts';
import type { Fraction } from '../numbers/exact.ts';
import { unacceptableShare, waste } from './bounds.ts';
import type { Claim, Claims } from './claims.ts';
import { type Sample, surelyDiffer } from './sampling.ts';
import type { Grievance, Witness } from './witness.ts';

interface Order {
  among: 'tied' | 'all';
  before(x: Claim, y: Claim): boolean;
  /** The chance that it goes by, if any. In a sample, a gap between two must beat their error. */
  size?(claim: Claim): Fraction;
}

const amongTied = (size: (claim: Claim) => Fraction): Order => ({
  among: 'tied',
  before: (x, y) => size(x).lt(size(y)),
  size,
});

const ORDERS: Record<Grievance, Order> = {
  priority: { among: 'all', before: (x, y) => x.level < y.level },
  chance: amongTied(({ atLeast }) => atLeast),
  share: amongTied(({ share }) => share),
  rank: { among: 'all', before: (x, y) => x.rank < y.rank },
};

/** At each object, the last of its holders in the order, with all who want it and come before. */
function* passedOver(claims: Claims, kind: Grievance, sample?: Sample) {
  const { among, before, size } = ORDERS[kind];
  const groupOf = ({ level }: Claim) => (among === 'tied' ? level : 0);
  const isSure = (x: Claim, y: Claim) =>
    !sample || !size || surelyDiffer(size(x), size(y), sample, sample);
  for (const [object, holders] of claims.holders.entries()) {
    const wanting = groupBy(claims.wanting[object], groupOf);
    for (const [group, held] of groupBy(holders, groupOf)) {
      const holds = held.reduce((x, y) => (before(x, y) ? y : x));
      const ahead = wanting.get(group)?.filter((x) => before(x, holds) && isSure(x, holds));
      if (ahead?.length) yield { holds, ahead };
    }
  }
}

const firstGrievance =
  (kind: Grievance) =>
  (claims: Claims, sample?: Sample): Witness | null => {
    const [found] = passedOver(claims, kind, sample);
    if (!found) return null;
    const wants = found.ahead.reduce((x, y) => (ORDERS[kind].before(y, x) ? y : x));
    return { kind, wants, holds: found.holds };
  };

const justifiedEnvy = firstGrievance('priority');
export const ordinalUnfairness = firstGrievance('chance');
export const discrimination = firstGrievance('share');
export const rankIgnored = firstGrievance('rank');

export const instability = (claims: Claims): Witness | null =>
  unacceptableShare(claims) ?? waste(claims) ?? justifiedEnvy(claims);

/** How many agents have this grievance at some object. From a sample, at least so many do. */
export function countAggrieved(claims: Claims, kind: Grievance, sample?: Sample): number {
  const groups = [...passedOver(claims, kind, sample)];
  return new Set(groups.flatMap(({ ahead }) => ahead.map(({ agent }) => agent))).size;
}
