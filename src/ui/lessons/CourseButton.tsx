import { lazy } from 'react';
import { useCourse } from '../../state/course.ts';
import { useSetting } from '../../state/settings.ts';
import { Boundary } from '../common/Boundary.tsx';
import { Menu } from '../common/Menu.tsx';

const Contents = lazy(() => import('./Contents.tsx'));

/** One press starts a newcomer off. It is a link, so the browser's Back returns to her problem. */
export function CourseButton() {
  const hasBegun = useCourse(({ last }) => last !== null);
  const [lesson] = useSetting('lesson');
  if (!hasBegun && !lesson) {
    return (
      <a className="button quiet invitation" href="#lesson-why">
        Start the course
      </a>
    );
  }
  return (
    <Menu label="Course">
      <Boundary>
        <Contents />
      </Boundary>
    </Menu>
  );
}
