// Every connection to a worker. A connection is a queue: its calls run in turn, and beside those of
// other connections. It costs nothing until it is called, and then borrows from `worker/pool.ts`.
import { type Value, connect } from '../worker/connect.ts';
import type { DivisionTasks } from '../worker/division.worker.ts';
import DivisionWorker from '../worker/division.worker.ts?worker';
import type { ExerciseTasks } from '../worker/exercise.worker.ts';
import ExerciseWorker from '../worker/exercise.worker.ts?worker';
import type { ExplainTasks } from '../worker/explain.worker.ts';
import ExplainWorker from '../worker/explain.worker.ts?worker';
import type { ExportTasks } from '../worker/export.worker.ts';
import ExportWorker from '../worker/export.worker.ts?worker';
import type { FairnessTasks } from '../worker/fairness.worker.ts';
import FairnessWorker from '../worker/fairness.worker.ts?worker';
import type { ImportTasks } from '../worker/import.worker.ts';
import ImportWorker from '../worker/import.worker.ts?worker';
import type { RunTasks } from '../worker/run.worker.ts';
import RunWorker from '../worker/run.worker.ts?worker';

// One each, so that a long outcome or a far step never holds up typing, or the other.
export const reader = connect<RunTasks>(RunWorker);
/** Its worker stays, as a new one would have to play the run again from step 1. */
export const stepper = connect<RunTasks>(RunWorker, { stays: true });
export const solver = connect<RunTasks>(RunWorker);

export const explainer = connect<ExplainTasks>(ExplainWorker);
export const examiner = connect<ExerciseTasks>(ExerciseWorker);
export const importer = connect<ImportTasks>(ImportWorker);
export const exporter = connect<ExportTasks>(ExportWorker);

export const checker = connect<FairnessTasks>(FairnessWorker);
/** Its own, so that reports can be tried while a long search runs. */
export const searcher = connect<FairnessTasks>(FairnessWorker);
export type ResultOf<K extends keyof FairnessTasks> = Value<FairnessTasks[K]>;

// Two, so that the slider need not wait for the plot.
export const divider = connect<DivisionTasks>(DivisionWorker);
export const plotter = connect<DivisionTasks>(DivisionWorker);
