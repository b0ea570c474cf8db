import type { Place } from '../formats/input-error.ts';

export interface Request {
  task: string;
  args: unknown[];
  /** The first argument is left out, being the text that the request before began with. */
  sameText?: boolean;
}

export interface Progress {
  done: number;
  total?: number;
}

export type Reply =
  | { value: unknown }
  | { progress: Progress }
  | { failure: string; input?: { place: Place; reason: string } };
