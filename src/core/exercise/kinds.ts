// A problem for each student. An assignment link holds only a kind and a title, so nothing here may
// change: the same name must get the same problem in every release.
import { rounds } from '../dc/procedure.ts';
import { firstOfSeriesV1 } from '../find/series.ts';
import { withRealNames } from '../find/names.ts';
import type { Shape } from '../find/shape.ts';
import { loopsOf } from '../graph.ts';
import { certifiedSchedule, outcomeOf } from '../limit/outcome.ts';
import { waiting, waitingGraph } from '../limit/waiting.ts';
import { toMarket } from '../market.ts';
import { isZero } from '../numbers/exact.ts';
import type { Problem } from '../problem.ts';
import { denominatorOf, standing } from './bids.ts';
import { type Exercise, exerciseOf } from './exercise.ts';

export const KINDS = ['short', 'capacity', 'endless'] as const;
export type Kind = (typeof KINDS)[number];

interface Recipe {
  shape: Shape;
  /** The fewest and the most questions, so that a class's problems are about equally long. */
  questions: [number, number];
  /** A quick test, which spares most problems the rest. */
  mayDo(problem: Problem): boolean;
  accepts(exercise: Exercise): boolean;
}

const SHAPE: Shape = { agents: 4, objects: 3, shortLists: false, capacity: 1, classes: 3 };
const LARGEST_DENOMINATOR = 16n;
const TRIES = 100_000;

const cutoffsOf = ({ questions }: Exercise) => questions.filter((x) => x.kind === 'cutoff');

/** At some cut-off the tied agents did not all start together, and it is not just a half. */
const hasLatecomer = (exercise: Exercise): boolean =>
  cutoffsOf(exercise).some(
    ({ bids, time }) => time.d > 2n && standing(bids, 'tied').some(({ from }) => !isZero(from)),
  );

/** The number of steps, or null if it is more than `most`. Far quicker than making the exercise. */
function lengthOf(problem: Problem, most: number): number | null {
  const run = rounds(toMarket(problem));
  for (let length = 0; length <= most; length++) if (run.next().done) return length;
  return null;
}

const endsSoon = (problem: Problem): boolean => (lengthOf(problem, 5) ?? 0) >= 3;

/** Two objects wait on each other, and no others do. */
function hasOneCycle(problem: Problem): boolean {
  const market = toMarket(problem);
  const loops = loopsOf(waitingGraph(waiting(market, certifiedSchedule(market))));
  return loops.length === 1 && loops[0].length === 2;
}

/** By the last step on view, agents have just the objects that they will have in the limit. */
const showsLimit = ({ steps, outcome }: Exercise): boolean =>
  steps[steps.length - 1].assignment.every((row, agent) => {
    const limit = outcome.allocation[agent];
    return row.size === limit.size && [...row.keys()].every((object) => limit.has(object));
  });

const RECIPES: Record<Kind, Recipe> = {
  short: { shape: SHAPE, questions: [13, 18], mayDo: endsSoon, accepts: hasLatecomer },
  capacity: {
    shape: { ...SHAPE, agents: 5, capacity: 2 },
    questions: [13, 18],
    mayDo: endsSoon,
    accepts: (exercise) =>
      hasLatecomer(exercise) && cutoffsOf(exercise).some(({ capacity }) => capacity > 1),
  },
  endless: {
    shape: SHAPE,
    questions: [18, 24],
    mayDo: (problem) => lengthOf(problem, 8) === null && hasOneCycle(problem),
    accepts: (exercise) =>
      exercise.questions.some((x) => x.kind === 'times' && x.equations.length === 2) &&
      showsLimit(exercise),
  },
};

export const questionsIn = (kind: Kind): [number, number] => RECIPES[kind].questions;

export const dcExerciseOf = (problem: Problem, worked?: number): Exercise =>
  exerciseOf(problem, 'dc', outcomeOf(toMarket(problem)), worked);

/** A name without what a student may type differently next time: case, spacing and Unicode form. */
export const nameKey = (name: string): string =>
  name
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g, '')
    .replace(/[‘’ʼ`´]/g, "'")
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replaceAll('i\u0307', 'i')
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .trim();

/** FNV-1a, over code points. */
function seedOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return hash;
}

/** The title tells one assignment of a kind from the next. */
export function problemFor(kind: Kind, title: string, name: string): Problem {
  const { shape, questions, mayDo, accepts } = RECIPES[kind];
  function suits(problem: Problem): boolean {
    if (!mayDo(problem)) return false;
    const exercise = dcExerciseOf(problem);
    const { length } = exercise.questions;
    return (
      length >= questions[0] &&
      length <= questions[1] &&
      [...exercise.steps, exercise.outcome].every(
        ({ pieces }) => denominatorOf(pieces) <= LARGEST_DENOMINATOR,
      ) &&
      accepts(exercise)
    );
  }
  const problem = firstOfSeriesV1(shape, seedOf(`${title}\n${nameKey(name)}`), suits, TRIES);
  if (!problem) throw new Error('No problem of this kind was found for this name.');
  return withRealNames(problem);
}
