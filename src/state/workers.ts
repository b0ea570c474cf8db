import { connect } from '../worker/connect.ts';
import type { RunTasks } from '../worker/run.worker.ts';
import RunWorker from '../worker/run.worker.ts?worker';

// One each, so that a long outcome or a far step never holds up typing, or the other.
export const reader = connect<RunTasks>(RunWorker);
export const stepper = connect<RunTasks>(RunWorker);
export const solver = connect<RunTasks>(RunWorker);
