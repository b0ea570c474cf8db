import { CLASSIC_LESSONS } from './classics.ts';
import { DIVISION_LESSONS } from './division.ts';
import { FAIRNESS_LESSONS } from './fairness.ts';
import type { Lesson } from './lesson.ts';
import { STEPS_LESSONS } from './steps.ts';

export const LESSONS: Lesson[] = [
  ...STEPS_LESSONS,
  ...CLASSIC_LESSONS,
  ...FAIRNESS_LESSONS,
  ...DIVISION_LESSONS,
];

export const lessonNamed = (name: string): Lesson | undefined =>
  LESSONS.find((lesson) => lesson.name === name);
