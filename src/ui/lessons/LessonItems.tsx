import { LESSONS } from '../../lessons/list.ts';
import { openLesson } from '../../state/opening.ts';
import { MenuItem } from '../common/Menu.tsx';

export default function LessonItems() {
  return LESSONS.map((lesson) => (
    <MenuItem
      key={lesson.name}
      title={lesson.title}
      hint={lesson.hint}
      onClick={() => openLesson(lesson)}
    />
  ));
}
