import { EXAMPLE_1, EXAMPLE_2 } from './article.ts';
import { DEFERRED_ACCEPTANCE, PROBABILISTIC_SERIAL } from './classics.ts';
import { EFFICIENCY, LYING } from './costs.ts';
import { DIVISION } from './division.ts';
import { DRAW } from './draw.ts';
import { EQUATIONS } from './equations.ts';
import { LATTICE } from './lattice.ts';
import type { Lesson, Page } from './lesson.ts';
import { EATING, WHY } from './opening.ts';
import { PRIORITIES } from './priorities.ts';
import { TIE_BREAKING } from './tie-breaking.ts';

/** Makes each page hide the parts of the view that a later page explains. */
function revealingInTurn(lessons: Lesson[]): Lesson[] {
  const pages = lessons.flatMap((lesson) => lesson.pages);
  function hidingLaterParts(page: Page): Page {
    const later = pages.slice(pages.indexOf(page) + 1).flatMap(({ reveals = [] }) => reveals);
    if (later.length === 0 || page.settings.view) return page;
    return { ...page, settings: { ...page.settings, hide: later.join('-') } };
  }
  return lessons.map((lesson) => ({ ...lesson, pages: lesson.pages.map(hidingLaterParts) }));
}

/** The course, in order. */
export const COURSE: Lesson[] = revealingInTurn([
  WHY,
  EATING,
  PRIORITIES,
  DRAW,
  EXAMPLE_1,
  EXAMPLE_2,
  EQUATIONS,
  TIE_BREAKING,
  EFFICIENCY,
  LYING,
]);

/** For those who have finished it. */
export const FURTHER: Lesson[] = [DEFERRED_ACCEPTANCE, PROBABILISTIC_SERIAL, LATTICE, DIVISION];

export const LESSONS: Lesson[] = [...COURSE, ...FURTHER];

export const lessonNamed = (name: string): Lesson | undefined =>
  LESSONS.find((lesson) => lesson.name === name);
