import { groupBy } from '../lists.ts';
import { ratio } from '../numbers/exact.ts';
import { unacceptableShare, waste } from './bounds.ts';
import { type Claim, type Claims, agentName, objectName } from './claims.ts';
import { type Witness, type Words, cellsOf, words } from './witness.ts';

/** An axiom that forbids an agent who wants an object to come before one who holds it. */
interface Grievance {
  /** Whether only agents of one priority class are compared. */
  amongTied: boolean;
  before(x: Claim, y: Claim): boolean;
  /** i wants a, and j holds it. */
  tell(wants: Claim, holds: Claim, names: { i: string; j: string; a: string }): Words;
}

const witnessOf =
  ({ amongTied, before, tell }: Grievance) =>
  (claims: Claims): Witness | null => {
    const groupOf = ({ level }: Claim) => (amongTied ? level : 0);
    for (const [object, holders] of claims.holders.entries()) {
      const wanting = groupBy(claims.wanting[object], groupOf);
      for (const [group, held] of groupBy(holders, groupOf)) {
        const first = wanting.get(group)?.reduce((x, y) => (before(y, x) ? y : x));
        const last = held.reduce((x, y) => (before(x, y) ? y : x));
        if (!first || !before(first, last)) continue;
        const [i, j] = [agentName(claims, first), agentName(claims, last)];
        const names = { i, j, a: objectName(claims, last) };
        return { words: tell(first, last, names), cells: cellsOf([first, last]) };
      }
    }
    return null;
  };

const justifiedEnvy = witnessOf({
  amongTied: false,
  before: (x, y) => x.level < y.level,
  tell: (wants, holds, { i, j, a }) =>
    words`${i} has priority over ${j} at ${a}, and gets ${a} or better with a chance of only ${wants.atLeast}. Yet ${j} has ${holds.share} of it.`,
});

export const instability = (claims: Claims): Witness | null =>
  unacceptableShare(claims) ?? waste(claims) ?? justifiedEnvy(claims);

export const ordinalUnfairness = witnessOf({
  amongTied: true,
  before: (x, y) => x.atLeast.lt(y.atLeast),
  tell: (wants, holds, { i, j, a }) =>
    words`${i} and ${j} tie at ${a}, and ${j} has some of it. Yet their chances of ${a} or better are ${wants.atLeast} < ${holds.atLeast}.`,
});

export const discrimination = witnessOf({
  amongTied: true,
  before: (x, y) => x.share.lt(y.share),
  tell: (wants, holds, { i, j, a }) =>
    words`${i} and ${j} tie at ${a}, and ${i} may get something worse. Yet their shares of ${a} are ${wants.share} < ${holds.share}.`,
});

const place = ({ rank }: Claim): Words =>
  rank === Infinity ? ['does not list it'] : words`has it in place ${ratio(rank)}`;

export const rankIgnored = witnessOf({
  amongTied: false,
  before: (x, y) => x.rank < y.rank,
  tell: (wants, holds, { i, j, a }) => [
    ...words`${i} has ${a} in place ${ratio(wants.rank)} of her list and may get something worse. Yet ${holds.share} of it goes to ${j}, who `,
    ...place(holds),
    '.',
  ],
});
