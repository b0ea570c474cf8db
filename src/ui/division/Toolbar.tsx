import { PAIRINGS, type Pairing } from '../../core/division/divide.ts';
import { changeSettings, useRows } from '../../state/settings.ts';
import { ON_DIVISION } from '../../wording/division.ts';
import { MECHANISM_WORDS } from '../../wording/mechanisms.ts';
import { Tabs } from '../common/Tabs.tsx';

interface Props {
  /** Without one, the view shows the idea. */
  pairing?: Pairing;
  /** Whether the problem is the one that the idea is shown on. */
  hasIdea: boolean;
  hasBars: boolean;
  /** Whether the matrices stand in for the bars. Undefined if there is room for both. */
  matrices?: boolean;
  onMatrices(shown: boolean): void;
}

const PICTURES = [
  ['agent', 'By agent'],
  ['object', 'By object'],
  ['matrices', 'Matrices'],
] as const;

export function Toolbar({ pairing, hasIdea, hasBars, matrices, onMatrices }: Props) {
  const [rows, setRows] = useRows();
  return (
    <div className="division-toolbar row">
      <select
        aria-label="Mechanism"
        value={pairing?.mechanism ?? ''}
        onChange={({ target }) => changeSettings({ mechanism: target.value })}
      >
        {hasIdea && <option value="">The idea: a coin, or parts</option>}
        {PAIRINGS.map(({ mechanism }) => (
          <option key={mechanism} value={mechanism}>
            {MECHANISM_WORDS[mechanism].title}
          </option>
        ))}
      </select>
      {hasBars && <p className="muted">{ON_DIVISION}</p>}
      {hasBars && (
        <Tabs
          label="Picture"
          value={matrices ? 'matrices' : rows}
          onChange={(picture) => {
            onMatrices(picture === 'matrices');
            if (picture !== 'matrices') setRows(picture);
          }}
          options={matrices === undefined ? PICTURES.slice(0, 2) : PICTURES}
        />
      )}
    </div>
  );
}
