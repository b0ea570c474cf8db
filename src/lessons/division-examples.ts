import type { Example } from './lesson.ts';

export const DIVISION_EXAMPLES: Example[] = [];
