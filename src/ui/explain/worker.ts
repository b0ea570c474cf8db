import { connect } from '../../worker/connect.ts';
import type { ExplainTasks } from '../../worker/explain.worker.ts';
import ExplainWorker from '../../worker/explain.worker.ts?worker';

export const explainer = connect<ExplainTasks>(ExplainWorker);
