import type { Place } from '../formats/input-error.ts';

/** A `Schedule` in a form that is quick to copy, and that the page need not look into. */
export interface PackedSchedule {
  unit: bigint;
  /** The distinct times at which intervals end. */
  ends: bigint[];
  /** For each interval: its agent, its rank, and the place of its end in `ends`. */
  triples: Int32Array;
}

export interface Request {
  task: string;
  args: unknown[];
  /** The first argument is left out, being the text that the request before began with. */
  sameText?: boolean;
  /** DC's outcome for that text, if some worker has found it. */
  schedule?: PackedSchedule;
}

export interface Progress {
  done: number;
  total?: number;
}

export type Reply =
  | { value: unknown }
  | { progress: Progress }
  | { schedule: PackedSchedule }
  | { failure: string; input?: { place: Place; reason: string } };
