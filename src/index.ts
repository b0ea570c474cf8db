import { MECHANISMS } from './core/mechanisms/list.ts';

export { DomainError } from './core/mechanisms/list.ts';
export type { Estimate } from './core/mechanisms/mechanism.ts';
export type { Agent, Problem, ProblemObject, Ranking } from './core/problem.ts';
export type { Reading } from './formats/build-problem.ts';
export { solveByName as solve, stepsByName as steps } from './formats/by-name.ts';
export type { NamedStep as Step, Shares, Solution, SolutionOptions } from './formats/by-name.ts';
export { InputError, type Place } from './formats/input-error.ts';
export { printJson } from './formats/json.ts';
export type { Format, Source } from './formats/open.ts';
export { type ReadOptions, readProblem } from './formats/read.ts';
export type { TableOptions } from './formats/tables/layout.ts';
export { parseProblem } from './formats/text/parse.ts';
export { printProblem } from './formats/text/print.ts';

/** Every mechanism. `solve` takes its `name`. */
export const mechanisms = MECHANISMS.map(({ name, title, summary }) => ({ name, title, summary }));
