import { connect } from '../../worker/connect.ts';
import type { DivisionTasks } from '../../worker/division.worker.ts';
import DivisionWorker from '../../worker/division.worker.ts?worker';

// Two, so that the slider need not wait for the plot.
export const divider = connect<DivisionTasks>(DivisionWorker);
export const plotter = connect<DivisionTasks>(DivisionWorker);
