/** 12,345 */
export const figure = (value: number): string => value.toLocaleString('en-US');

/** "1 step", "12,345 steps" */
export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
