import { groupBy } from '../lists.ts';
import { unacceptableShare, waste } from './bounds.ts';
import type { Claim, Claims } from './claims.ts';
import type { Grievance, Witness } from './witness.ts';

/** Looks for an agent who wants an object and comes `before` one who holds it. */
const grievance =
  (kind: Grievance, among: 'tied' | 'all', before: (x: Claim, y: Claim) => boolean) =>
  (claims: Claims): Witness | null => {
    const groupOf = ({ level }: Claim) => (among === 'tied' ? level : 0);
    for (const [object, holders] of claims.holders.entries()) {
      const wanting = groupBy(claims.wanting[object], groupOf);
      for (const [group, held] of groupBy(holders, groupOf)) {
        const wants = wanting.get(group)?.reduce((x, y) => (before(y, x) ? y : x));
        const holds = held.reduce((x, y) => (before(x, y) ? y : x));
        if (wants && before(wants, holds)) return { kind, wants, holds };
      }
    }
    return null;
  };

const justifiedEnvy = grievance('priority', 'all', (x, y) => x.level < y.level);
export const ordinalUnfairness = grievance('chance', 'tied', (x, y) => x.atLeast.lt(y.atLeast));
export const discrimination = grievance('share', 'tied', (x, y) => x.share.lt(y.share));
export const rankIgnored = grievance('rank', 'all', (x, y) => x.rank < y.rank);

export const instability = (claims: Claims): Witness | null =>
  unacceptableShare(claims) ?? waste(claims) ?? justifiedEnvy(claims);
