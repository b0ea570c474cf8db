import { useEffect } from 'react';
import type { Problem } from '../../core/problem.ts';
import type { Page } from '../../lessons/lesson.ts';
import { COURSE } from '../../lessons/list.ts';
import { recordPage } from '../../state/course.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { IconButton } from '../common/IconButton.tsx';
import { PageText } from './PageText.tsx';
import { type LessonPage, leaveLesson, pageBeside, turnTo, usePageKeys } from './turning.ts';

function useLight(light: Page['light'], problem: Problem | null) {
  useEffect(() => {
    if (!light || !problem) return undefined;
    const find = (side: { name: string }[], wanted?: string) =>
      wanted === undefined ? undefined : side.findIndex(({ name }) => name === wanted);
    const pinned = {
      agent: find(problem.agents, light.agent),
      object: find(problem.objects, light.object),
    };
    useSpotlight.setState({ pinned, pointed: null });
    return () => useSpotlight.setState({ pinned: null });
  }, [light, problem]);
}

export function LessonPanel({ problem, ...place }: LessonPage & { problem: Problem | null }) {
  const { lesson, number } = place;
  const { title, text, light } = lesson.pages[number - 1];
  const isLast = number === lesson.pages.length;
  const [before, after] = [pageBeside(place, -1), pageBeside(place, 1)];
  const position = COURSE.indexOf(lesson) + 1;
  usePageKeys(place);
  useLight(light, problem);
  useEffect(() => recordPage(lesson.name, number, isLast), [lesson, number, isLast]);

  return (
    <section className="side lesson" aria-label="Lesson">
      <div className="lesson-title">
        <span className="muted small">
          {position > 0 && `Lesson ${position} of ${COURSE.length} · `}
          {lesson.title}
        </span>
        <IconButton icon="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      <progress aria-label="Pages read" max={lesson.pages.length} value={number} />
      <div className="lesson-page" aria-live="polite">
        <div key={`${lesson.name} ${number}`} className="stack" tabIndex={0}>
          <h2>{title}</h2>
          <PageText text={text} problem={problem} />
          {!after && position > 0 && (
            <p className="callout">
              That is the course. After Finish you can edit this problem, or type your own.
            </p>
          )}
        </div>
      </div>
      <div className="row lesson-buttons">
        <button type="button" aria-disabled={!before} onClick={() => turnTo(before)}>
          Back
        </button>
        <span className="muted small">
          {number} of {lesson.pages.length}
        </span>
        <button
          type="button"
          className="primary"
          onClick={after ? () => turnTo(after) : leaveLesson}
        >
          {!after ? 'Finish' : isLast ? 'Next lesson' : 'Continue'}
        </button>
      </div>
    </section>
  );
}
