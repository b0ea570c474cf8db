import {
  type Answer,
  type Ending,
  type Moment,
  type Question,
  numberIn,
  objectOf,
} from '../../core/exercise/question.ts';
import type { Piece } from '../../core/allocation.ts';
import { type Fraction, ONE } from '../../core/numbers/exact.ts';
import { isShort } from '../numbers.ts';
import { type Sentence, during, listed, say } from '../sentence.ts';

const hasShortEnds = ({ from, to }: Piece): boolean => isShort(from) && isShort(to);

/** Long end points all round to the same decimal, so such a piece goes without them. */
const pieceName = (piece: Piece): Sentence =>
  hasShortEnds(piece) ? during(piece) : say`the piece`;

/** Tells a piece from the others at its object, which may be cut in two at `time`. */
export function pieceLabel(piece: Piece, time: Fraction | null): Sentence {
  const side = time && piece.to.lte(time) ? 'before' : 'after';
  const when = hasShortEnds(piece) || !time ? pieceName(piece) : `${side} the cut-off`;
  return say`${{ agent: piece.agent }}, ${when}`;
}

export const SUBTITLES: Record<Question['kind'], string> = {
  cutoff: 'objects choose',
  losers: 'objects choose',
  send: 'pieces move on',
  ending: 'pieces move on',
  equations: 'toward the outcome',
  times: 'toward the outcome',
  outcome: 'the shares',
};

/** The question, and what to do to answer it. */
export function promptOf(question: Question): { asks: Sentence; how: Sentence } {
  switch (question.kind) {
    case 'cutoff': {
      const it = { object: question.object };
      const allTie = question.bids.every(({ standing }) => standing === 'tied');
      const when = allTie ? 'it runs out' : 'the last class that it serves must stop';
      return {
        asks: say`Where is the cut-off at ${it}?`,
        how: say`${it} has ${question.capacity} to give. Drag the line to the time when ${when}.`,
      };
    }
    case 'losers':
      return {
        asks: say`Which pieces does ${{ object: question.object }} reject?`,
        how: question.time
          ? say`The cut-off is at ${question.time}. Press each piece that is lost.`
          : say`It has ${question.capacity} to give. Press each piece that is lost.`,
      };
    case 'send': {
      const { agent, object } = question.piece;
      return {
        asks: say`${{ agent }} lost ${pieceName(question.piece)} at ${{ object }}. Where does it go?`,
        how: say`Drag the piece to its next row, or press that row.`,
      };
    }
    case 'ending':
      return {
        asks: say`Does the run end?`,
        how: say`The rejected pieces arrive in step ${question.step + 1}. A run ends at the first step in which nobody is rejected.`,
      };
    case 'equations':
      return {
        asks: say`Complete the equations of the outcome.`,
        how: say`Each holder’s share is the time when she stops, less the time when she starts.`,
      };
    case 'times':
      return { asks: say`Solve for the cut-off times.`, how: say`Give exact values, such as 5/7.` };
    case 'outcome':
      return {
        asks: say`Fill in the outcome.`,
        how: say`The bars show where the run leads. Write each share in the matrix; a blank is 0.`,
      };
  }
}

export const endingName = (ending: Ending, step: number): string =>
  ({ next: `Yes, at step ${step + 1}`, later: 'Yes, but later', never: 'Never' })[ending];

export function momentName(moment: Moment): Sentence {
  const object = objectOf(moment);
  return object === null ? [moment] : say`t(${{ object }})`;
}

const joined = (parts: Sentence[], between: string): Sentence =>
  parts.flatMap((part, at) => (at > 0 ? [between, ...part] : part));

export function spellEquation(
  holders: { start: Moment; stop: Moment }[],
  capacity: number,
): Sentence {
  const terms = holders.map(({ start, stop }) =>
    start === '0' ? momentName(stop) : say`(${momentName(stop)}\u00a0−\u00a0${momentName(start)})`,
  );
  return say`${joined(terms, ' + ')}\u00a0=\u00a0${capacity}`;
}

/** Where the bars of an outcome end, since the axis may have no room to say. */
export function endsOf(pieces: Piece[]): Sentence {
  const ends = new Map(pieces.filter(({ to }) => to.lt(ONE)).map(({ object, to }) => [object, to]));
  const named = [...ends]
    .sort(([a], [b]) => a - b)
    .map(([object, to]) => say`${to} at ${{ object }}`);
  return ends.size > 0 ? say`Bars end at 1, or at a cut-off: ${joined(named, ', ')}.` : [];
}

/** An answer in a few words, right or wrong. */
export function spellAnswer(question: Question, answer: Answer): Sentence {
  if (answer.length === 0) return say`asked for the answer`;
  const numberAt = (at: number) => say`${numberIn(answer[at])}`;
  switch (question.kind) {
    case 'cutoff':
      return numberAt(0);
    case 'losers': {
      const lost = question.bids.filter((_, at) => answer[at] === '1');
      const names = lost.map((bid) => say`${{ agent: bid.agent }} ${pieceName(bid)}`);
      return lost.length > 0 ? listed(names, Infinity) : say`none`;
    }
    case 'send':
      return [{ object: Number(answer[0]) }];
    case 'ending':
      return [endingName(answer[0] as Ending, question.step)];
    case 'equations': {
      const moments = [...answer];
      const sides = question.equations.map(({ holders, capacity }) =>
        spellEquation(
          holders.map(() => ({ start: moments.shift()!, stop: moments.shift()! })),
          capacity,
        ),
      );
      return joined(sides, '; ');
    }
    case 'times':
      return joined(
        question.equations.map(({ object }, at) => say`t(${{ object }}) = ${numberAt(at)}`),
        ', ',
      );
    case 'outcome':
      return answer.flatMap((_, at) => {
        const agent = at / question.objects;
        const lead = Number.isInteger(agent) ? say`${at > 0 ? '; ' : ''}${{ agent }}: ` : [', '];
        return [...lead, ...numberAt(at)];
      });
  }
}
