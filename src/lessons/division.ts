import type { Lesson } from './lesson.ts';

export const DIVISION_LESSONS: Lesson[] = [];
