import { lazy } from 'react';
import { VIEWS } from '../../formats/links/settings.ts';
import { fragmentFor } from '../../state/links.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useSession } from '../../state/session.ts';
import { useFlag, useSettings, useSetting } from '../../state/settings.ts';
import { Boundary } from '../common/Boundary.tsx';
import { Icon } from '../common/Icon.tsx';
import { IconButton } from '../common/IconButton.tsx';
import { Menu } from '../common/Menu.tsx';
import { CourseButton } from '../lessons/CourseButton.tsx';
import { OptionsMenu } from './OptionsMenu.tsx';
import { startPresenting, stopPresenting } from './presenting.ts';
import './header.css';

const ExamplesMenu = lazy(() => import('./ExamplesMenu.tsx'));

export function Header() {
  const [view, setView] = useSetting('view');
  const [presenting] = useFlag('present');
  const [embedded] = useFlag('embed');
  const [lesson] = useSetting('lesson');
  const title = useSession((session) => session.problem?.title);
  const hasProblem = useSession((session) => session.problem !== null && !session.linkError);
  const bare = presenting || embedded;

  return (
    <header className={bare ? 'header bare' : 'header'}>
      <div className="brand">
        <h1>{(bare && title) || 'Deferred Consumption'}</h1>
        {!bare && <p className="tagline">Fair lotteries when priorities tie</p>}
      </div>
      {!lesson && (
        <nav aria-label="Views">
          {VIEWS.map(({ name, title }) => (
            <button
              key={name}
              type="button"
              aria-current={name === view}
              onClick={() => setView(name)}
            >
              {title}
            </button>
          ))}
        </nav>
      )}
      <div className="actions">
        {!bare && (
          <>
            {!lesson && (
              <Menu label="Examples">
                <Boundary>
                  <ExamplesMenu />
                </Boundary>
              </Menu>
            )}
            <CourseButton />
            {(lesson ? ['Share'] : ['Share', 'Export']).map((label) => (
              <button
                key={label}
                type="button"
                className="quiet"
                disabled={!hasProblem}
                onClick={() => openDialog({ name: label === 'Share' ? 'share' : 'export' })}
              >
                {label}
              </button>
            ))}
            <button
              type="button"
              className="present"
              disabled={!hasProblem}
              onClick={startPresenting}
            >
              <Icon name="present" />
              Present
            </button>
          </>
        )}
        {embedded && <IconButton icon="link" label="Open in a new tab" onClick={openInFull} />}
        <OptionsMenu />
        {presenting && (
          <>
            <IconButton icon="question" label="Keys" onClick={() => openDialog({ name: 'keys' })} />
            <IconButton icon="close" label="Stop presenting" onClick={stopPresenting} />
          </>
        )}
      </div>
    </header>
  );
}

async function openInFull() {
  const settings = { ...useSettings.getState() };
  delete settings.embed;
  open(await fragmentFor(settings), '_blank', 'noopener');
}
