import { type Lesson, pageNumber } from '../../lessons/lesson.ts';
import { COURSE, FURTHER, lessonNamed } from '../../lessons/list.ts';
import { useCourse } from '../../state/course.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useSetting } from '../../state/settings.ts';
import { Icon } from '../common/Icon.tsx';
import { MenuItem } from '../common/Menu.tsx';
import { type LessonPage, pageBeside, turnTo } from './turning.ts';
import './contents.css';

/** Where to take the course up: at the page last open, or after it if that ended a lesson. */
function useBookmark(): LessonPage | undefined {
  const last = useCourse((course) => course.last);
  const lesson = last && lessonNamed(last.lesson);
  if (!lesson) return undefined;
  const place = { lesson, number: pageNumber(lesson, String(last.page)) };
  return place.number === lesson.pages.length ? pageBeside(place, 1) : place;
}

export default function Contents() {
  const finished = useCourse((course) => course.finished);
  const [current] = useSetting('lesson');
  const bookmark = useBookmark();
  const item = (lesson: Lesson, number?: number) => (
    <button
      key={lesson.name}
      type="button"
      className="quiet menu-item contents-item"
      aria-current={lesson.name === current}
      onClick={() => turnTo({ lesson, number: 1 })}
    >
      <span className="place muted">
        {finished.includes(lesson.name) ? (
          <span role="img" aria-label="Read:">
            <Icon name="check" />
          </span>
        ) : (
          number
        )}
      </span>
      <span>{lesson.title}</span>
      <span className="muted small push">{lesson.hint}</span>
    </button>
  );
  return (
    <div className="contents">
      {bookmark && !current && (
        <button type="button" className="primary menu-item" onClick={() => turnTo(bookmark)}>
          Go on with “{bookmark.lesson.title}”, page {bookmark.number}
        </button>
      )}
      {COURSE.map((lesson, index) => item(lesson, index + 1))}
      <h2>Going further</h2>
      {FURTHER.map((lesson) => item(lesson))}
      <MenuItem title="Glossary" hint="every term" onClick={() => openDialog({ name: 'terms' })} />
    </div>
  );
}
