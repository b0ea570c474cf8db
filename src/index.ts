import { MECHANISMS } from './core/mechanisms/list.ts';
import { MECHANISM_WORDS } from './wording/mechanisms.ts';

export { DomainError } from './library/domain.ts';
export type { Estimate } from './core/mechanisms/mechanism.ts';
export type { Agent, Problem, ProblemObject, Ranking } from './core/problem.ts';
export type { Reading } from './formats/build-problem.ts';
export { solveByName as solve, stepsByName as steps } from './library/solve.ts';
export type { NamedStep as Step, Shares, Solution, SolutionOptions } from './library/solve.ts';
export type { AxiomName } from './core/fairness/axioms.ts';
export { type Check, type Finding, checkByName as check } from './library/check.ts';
export { drawByName as draw, lotteryByName as lottery } from './library/lottery.ts';
export type {
  DrawOptions,
  LotteryOptions,
  Matching,
  NamedDraw as Draw,
  NamedLottery as Lottery,
} from './library/lottery.ts';
export { AXIOMS as axioms, type Axiom } from './wording/fairness/axioms.ts';
export { findByName as find, shrinkByName as shrink } from './library/find.ts';
export type { FindSettings, Found, ShrinkSettings, Smaller } from './library/find.ts';
export { SearchError } from './formats/conditions.ts';
export { InputError, type Place } from './formats/input-error.ts';
export { printJson } from './formats/export/json.ts';
export type { Format, Source } from './formats/read/open.ts';
export { type ReadOptions, readProblem } from './formats/read/read.ts';
export { Ambiguity, type Answer, type Remark } from './formats/read/question.ts';
export type { FullReading } from './formats/read/read.ts';
export type { TableOptions } from './formats/read/tables/layout.ts';
export { parseProblem } from './formats/text/parse.ts';
export { printProblem } from './formats/text/print.ts';

/** Every mechanism. `solve` takes its `name`. */
export const mechanisms = MECHANISMS.map(({ name }) => ({
  name: name as string,
  ...MECHANISM_WORDS[name],
}));
