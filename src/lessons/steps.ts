import type { Lesson } from './lesson.ts';

export const STEPS_LESSONS: Lesson[] = [];
