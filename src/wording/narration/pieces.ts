import { type Piece, measureOf } from '../../core/allocation.ts';
import { agentsOf } from '../../core/explain/beat.ts';
import { groupBy } from '../../core/lists.ts';
import { isShort } from '../numbers.ts';
import { type Sentence, agentList, during, say } from '../sentence.ts';

/** A passage spells out at most this many different pieces. The bars show the rest. */
export const MOST_SPELLED = 2;

export const owners = (pieces: Piece[]): Sentence => agentList(agentsOf(pieces));

/** Long end points all round to the same decimal, so such a piece is known by its length. */
export const span = (piece: Piece): Sentence =>
  isShort(piece.from) && isShort(piece.to) ? during(piece) : say`${measureOf(piece)}`;

/** Groups the pieces that cover the same times. Equal times in a step are one and the same object. */
export const byTimes = <T extends Piece>(pieces: T[]): T[][] =>
  [...groupBy(pieces, ({ from }) => from).values()].flatMap((some) => [
    ...groupBy(some, ({ to }) => to).values(),
  ]);
