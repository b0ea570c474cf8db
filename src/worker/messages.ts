import type { Place } from '../formats/input-error.ts';

export interface Request {
  task: string;
  args: unknown[];
}

export interface Progress {
  done: number;
  total?: number;
}

export type Reply =
  | { value: unknown }
  | { progress: Progress }
  | { failure: string; input?: { place: Place; reason: string } };
