import type { Lesson } from './lesson.ts';

export const FAIRNESS_LESSONS: Lesson[] = [];
