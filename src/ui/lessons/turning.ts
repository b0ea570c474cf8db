import { useLayoutEffect } from 'react';
import type { Lesson } from '../../lessons/lesson.ts';
import { COURSE, FURTHER } from '../../lessons/list.ts';
import { openLesson } from '../../state/opening.ts';
import { changeSettings } from '../../state/settings.ts';
import { hasModifier, isFree, remoteDirection } from '../common/keyboard.ts';

export const leaveLesson = (): void =>
  changeSettings({ lesson: null, page: null, hide: null, predict: null });

export interface LessonPage {
  lesson: Lesson;
  number: number;
}

/** The page after or before, on into the next lesson of the course. A further lesson stands alone. */
export function pageBeside(
  { lesson, number }: LessonPage,
  direction: number,
): LessonPage | undefined {
  const places = (FURTHER.includes(lesson) ? [lesson] : COURSE).flatMap((each) =>
    each.pages.map((_, index) => ({ lesson: each, number: index + 1 })),
  );
  return places[places.findIndex((x) => x.lesson === lesson && x.number === number) + direction];
}

export const turnTo = (place?: LessonPage): void => place && openLesson(place.lesson, place.number);

const ARROWS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** A presenter remote and the arrow keys turn the pages. */
export function usePageKeys({ lesson, number }: LessonPage): void {
  // A layout effect, so that a key pressed as a page appears turns from that page.
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const arrow = isFree(event) && !hasModifier(event) ? ARROWS[event.key] : 0;
      const direction = remoteDirection(event) || arrow;
      if (!direction) return;
      event.preventDefault();
      turnTo(pageBeside({ lesson, number }, direction));
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [lesson, number]);
}
