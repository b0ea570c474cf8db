/** Told how far long work has come. `total` is left out when it is not known. */
export type OnProgress = (done: number, total?: number) => void;
