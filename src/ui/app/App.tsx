import { type ComponentType, lazy, useLayoutEffect } from 'react';
import type { View } from '../../formats/links/settings.ts';
import { usePreferences } from '../../state/preferences.ts';
import { useSession } from '../../state/session.ts';
import { hidesEditor, useFlag, useSetting, useSettings } from '../../state/settings.ts';
import { Patterns } from '../bars/Marks.tsx';
import { Boundary } from '../common/Boundary.tsx';
import type { ViewProps } from '../common/view-props.ts';
import { Editor } from '../editor/Editor.tsx';
import { StepsView } from '../stage/StepsView.tsx';
import { Dialogs } from './Dialogs.tsx';
import { Header } from './Header.tsx';
import { LinkProblem, NoProblem, Notices } from './Notices.tsx';
import { Spotlight } from './Spotlight.tsx';
import { useIncomingFiles } from './use-incoming-files.ts';
import { useKeys } from './use-keys.ts';
import './app.css';

const PANELS: Record<View, ComponentType<ViewProps>> = {
  steps: StepsView,
  fairness: lazy(() => import('../fairness/FairnessView.tsx')),
  division: lazy(() => import('../division/DivisionView.tsx')),
};
const HomeworkPage = lazy(() => import('../homework/HomeworkPage.tsx'));
const LessonView = lazy(() => import('../lessons/LessonView.tsx'));

export function App() {
  const [presenting] = useFlag('present');
  const [homework] = useSetting('homework');
  const theme = usePreferences((preferences) => preferences.theme);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.classList.toggle('presenting', presenting);
  }, [theme, presenting]);

  return (
    <div className="app">
      {homework ? (
        <Boundary>
          <HomeworkPage />
        </Boundary>
      ) : (
        <Workspace />
      )}
      <Dialogs />
      <Spotlight />
      <svg className="visually-hidden" aria-hidden>
        <Patterns />
      </svg>
    </div>
  );
}

function Workspace() {
  const hasEditor = !useSettings(hidesEditor);
  const [lesson] = useSetting('lesson');
  const linkError = useSession((session) => session.linkError);
  useKeys();
  useIncomingFiles();
  return (
    <>
      <Header />
      <Notices />
      {linkError ? (
        <LinkProblem message={linkError} />
      ) : (
        <main>
          {hasEditor && <Editor />}
          {lesson ? (
            <Boundary>
              <LessonView>
                <CurrentView />
              </LessonView>
            </Boundary>
          ) : (
            <CurrentView />
          )}
        </main>
      )}
    </>
  );
}

function CurrentView() {
  const [view] = useSetting('view');
  const problem = useSession((session) => session.problem);
  const source = useSession((session) => session.source);
  const stale = useSession((session) => session.reading.error !== undefined);
  const Current = PANELS[view];
  return (
    <div className="view">
      <title>{[problem?.title, 'Deferred Consumption'].filter(Boolean).join(' · ')}</title>
      {stale && problem && (
        <p className="callout small stale">
          The text has an error, so this is the last good problem.
        </p>
      )}
      <Boundary key={view}>
        {problem ? <Current problem={problem} source={source} /> : <NoProblem />}
      </Boundary>
    </div>
  );
}
