import { create } from 'zustand';

/** How far this browser's reader has come in the course. */
interface CourseProgress {
  /** The names of the lessons read to their last page. */
  finished: string[];
  /** The page last open. */
  last: { lesson: string; page: number } | null;
}

const KEY = 'deferred-consumption:course:1';

export function storedProgress(): CourseProgress {
  try {
    const { finished, last } = JSON.parse(localStorage.getItem(KEY) ?? '');
    const isPlace = typeof last?.lesson === 'string' && Number.isInteger(last.page);
    return {
      finished: Array.isArray(finished) ? finished.map(String) : [],
      last: isPlace ? { lesson: last.lesson, page: last.page } : null,
    };
  } catch {
    return { finished: [], last: null };
  }
}

export const useCourse = create<CourseProgress>(storedProgress);

export function recordPage(lesson: string, page: number, isLast: boolean): void {
  // Another tab may have finished lessons meanwhile.
  const finished = new Set([...storedProgress().finished, ...useCourse.getState().finished]);
  if (isLast) finished.add(lesson);
  useCourse.setState({ finished: [...finished], last: { lesson, page } });
  try {
    localStorage.setItem(KEY, JSON.stringify(useCourse.getState()));
  } catch {
    // The address still holds the page.
  }
}
