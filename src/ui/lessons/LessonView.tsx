import { type ReactNode, useEffect } from 'react';
import { exampleNamed } from '../../lessons/examples.ts';
import { pageNumber } from '../../lessons/lesson.ts';
import { lessonNamed } from '../../lessons/list.ts';
import { useSession } from '../../state/session.ts';
import { useSetting } from '../../state/settings.ts';
import { Illustration } from './Illustration.tsx';
import { LessonPanel } from './LessonPanel.tsx';
import { leaveLesson } from './turning.ts';
import { ViewWindow } from './ViewWindow.tsx';
import './lessons.css';

/** A page of a lesson, beside the live view or the page's own illustration. */
export default function LessonView({ children: view }: { children: ReactNode }) {
  const lesson = lessonNamed(useSetting('lesson')[0]);
  const [setting] = useSetting('page');
  const problem = useSession((session) => session.problem);
  const source = useSession((session) => session.source);
  useEffect(() => {
    if (!lesson) leaveLesson();
  }, [lesson]);
  if (!lesson) return view;

  const number = pageNumber(lesson, setting);
  const page = lesson.pages[number - 1];
  const { example = lesson.example, illustration } = page;
  // A link written by hand can set any problem beside the page.
  const own = source === exampleNamed(example)!.text ? problem : null;
  return (
    <>
      <LessonPanel lesson={lesson} number={number} problem={own} />
      <ViewWindow page={page}>
        {illustration && own ? (
          <Illustration of={illustration} problem={own} source={source} />
        ) : (
          view
        )}
      </ViewWindow>
    </>
  );
}
