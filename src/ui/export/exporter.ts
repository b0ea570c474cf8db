import { connect } from '../../worker/connect.ts';
import type { ExportTasks } from '../../worker/export.worker.ts';
import ExportWorker from '../../worker/export.worker.ts?worker';

export const exporter = connect<ExportTasks>(ExportWorker);
