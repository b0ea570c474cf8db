import { useEffect } from 'react';
import { type Lesson, pageNumber } from '../../lessons/lesson.ts';
import { LESSONS, lessonNamed } from '../../lessons/list.ts';
import { openLesson } from '../../state/opening.ts';
import { useSession } from '../../state/session.ts';
import { changeSettings, useSetting } from '../../state/settings.ts';
import { useSpotlight } from '../../state/spotlight.ts';
import { IconButton } from '../common/IconButton.tsx';
import { remoteDirection } from '../common/keyboard.ts';
import { Typeset } from '../common/Num.tsx';
import './lessons.css';

const leave = () => changeSettings({ lesson: null, page: null });

export default function LessonPanel() {
  const [name] = useSetting('lesson');
  const [page] = useSetting('page');
  const lesson = lessonNamed(name);
  useEffect(() => {
    if (!lesson) leave();
  }, [lesson]);
  if (!lesson) return null;
  return <Pages lesson={lesson} number={pageNumber(lesson, page)} />;
}

function Pages({ lesson, number }: { lesson: Lesson; number: number }) {
  const { title, text, light } = lesson.pages[number - 1];
  const problem = useSession((session) => session.problem);
  const isLast = number === lesson.pages.length;
  const following = LESSONS[LESSONS.indexOf(lesson) + 1];

  // During a lesson a presenter remote turns its pages, ahead of the stepper's own keys.
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const direction = remoteDirection(event);
      if (direction === 0) return;
      event.preventDefault();
      if (lesson.pages[number - 1 + direction]) openLesson(lesson, number + direction);
    }
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [lesson, number]);

  useEffect(() => {
    if (!light || !problem) return undefined;
    const find = (side: { name: string }[], wanted?: string) =>
      wanted === undefined ? undefined : side.findIndex(({ name }) => name === wanted);
    const pinned = {
      agent: find(problem.agents, light.agent),
      object: find(problem.objects, light.object),
    };
    useSpotlight.setState({ pinned });
    return () => useSpotlight.setState({ pinned: null });
  }, [light, problem]);

  return (
    <section className="side lesson" aria-label="Lesson">
      <div className="lesson-title">
        <span className="muted small">{lesson.title}</span>
        <IconButton icon="close" label="Leave the lesson" onClick={leave} />
      </div>
      <progress aria-label="Pages read" max={lesson.pages.length} value={number} />
      <div className="lesson-page stack" aria-live="polite" tabIndex={0}>
        <h2>{title}</h2>
        {text.map((paragraph) => (
          <p key={paragraph}>
            <Marked text={paragraph} />
          </p>
        ))}
        {isLast && following && (
          <button type="button" onClick={() => openLesson(following)}>
            Then: {following.title}
          </button>
        )}
      </div>
      <div className="row lesson-buttons">
        <button
          type="button"
          aria-disabled={number === 1}
          onClick={() => openLesson(lesson, Math.max(1, number - 1))}
        >
          Back
        </button>
        <span className="muted small">
          {number} of {lesson.pages.length}
        </span>
        <button
          type="button"
          className="primary"
          onClick={isLast ? leave : () => openLesson(lesson, number + 1)}
        >
          {isLast ? 'Finish' : 'Continue'}
        </button>
      </div>
    </section>
  );
}

function Marked({ text }: { text: string }) {
  return text.split(/(\*\*.+?\*\*|\d+\/\d+(?:\^\d+)?)/).map((part, key) => {
    if (key % 2 === 0) return part;
    return part.startsWith('**') ? (
      <b key={key}>{part.slice(2, -2)}</b>
    ) : (
      <Typeset key={key} text={part} />
    );
  });
}
