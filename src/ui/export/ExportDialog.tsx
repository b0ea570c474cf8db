import { useState } from 'react';
import { useSession } from '../../state/session.ts';
import { Dialog } from '../common/Dialog.tsx';
import { type Exhibit, useExhibits } from '../common/exhibits.ts';
import { Tabs } from '../common/Tabs.tsx';
import { useChoices } from './choices.ts';
import { HandoutExport } from './handout/HandoutExport.tsx';
import { MatrixExport } from './MatrixExport.tsx';
import { PictureExport } from './PictureExport.tsx';
import { ProblemExport } from './ProblemExport.tsx';
import './export.css';

const tabOf = ({ kind }: Exhibit) => (kind === 'matrix' ? 'matrix' : 'picture');

/** Bars come before the drawings that go with them, and those by name. */
function inOrder(x: Exhibit, y: Exhibit): number {
  const [first, second] = [x, y].map(({ kind, title }) => (kind === 'drawing' ? title : ''));
  return first.localeCompare(second, 'en', { numeric: true });
}

export default function ExportDialog() {
  const { problem, source, reading } = useSession();
  const exhibits = Object.entries(useExhibits()).sort(([, x], [, y]) => inOrder(x, y));
  const chosen = useChoices((choices) => choices.what);
  const [chosenId, setId] = useState<string>();

  const ofKind = (kind: string) => exhibits.filter(([, exhibit]) => tabOf(exhibit) === kind);
  const kinds = [
    ...(ofKind('picture').length > 0 ? ([['picture', 'Picture']] as const) : []),
    ...(ofKind('matrix').length > 0 ? ([['matrix', 'Matrix']] as const) : []),
    ['problem', 'Problem'],
    ['handout', 'Handout'],
  ] as const;
  const [what] = kinds.find(([kind]) => kind === chosen) ?? kinds[0];
  const offered = ofKind(what);
  const [id, exhibit] = offered.find(([key]) => key === chosenId) ?? offered.at(0) ?? [];

  return (
    <Dialog title="Export" wide>
      <div className="row export-options">
        <Tabs
          label="What to export"
          value={what}
          options={kinds}
          onChange={(what) => useChoices.setState({ what })}
        />
        {offered.length === 1 && <span className="muted export-title">{exhibit?.title}</span>}
        {offered.length > 1 && (
          <select aria-label="Which one" value={id} onChange={({ target }) => setId(target.value)}>
            {offered.map(([key, { title }]) => (
              <option key={key} value={key}>
                {title}
              </option>
            ))}
          </select>
        )}
      </div>
      {reading.error && (
        <p className="callout">The text has an error, so this exports the last good problem.</p>
      )}
      {exhibit && exhibit.kind !== 'matrix' && <PictureExport exhibit={exhibit} />}
      {exhibit?.kind === 'matrix' && <MatrixExport exhibit={exhibit} />}
      {what === 'problem' && <ProblemExport source={source} />}
      {what === 'handout' && problem && <HandoutExport problem={problem} source={source} />}
    </Dialog>
  );
}
