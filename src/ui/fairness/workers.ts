import { type Value, connect } from '../../worker/connect.ts';
import type { FairnessTasks } from '../../worker/fairness.worker.ts';
import FairnessWorker from '../../worker/fairness.worker.ts?worker';

export type ResultOf<K extends keyof FairnessTasks> = Value<FairnessTasks[K]>;

export const worker = connect<FairnessTasks>(FairnessWorker);
/** Its own, so that reports can be tried while a long search runs. */
export const searcher = connect<FairnessTasks>(FairnessWorker);
