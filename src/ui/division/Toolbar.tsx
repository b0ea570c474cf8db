import { PAIRINGS, type Pairing } from '../../core/division/divide.ts';
import { mechanismFor } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import { changeSettings, useRows } from '../../state/settings.ts';
import { MECHANISM_WORDS } from '../../wording/mechanisms.ts';
import { Tabs } from '../common/Tabs.tsx';

interface Props {
  problem: Problem;
  /** Without one, the view shows the idea. */
  pairing?: Pairing;
  hasBars: boolean;
}

export function Toolbar({ problem, pairing, hasBars }: Props) {
  const [rows, setRows] = useRows();
  return (
    <div className="division-toolbar row">
      <select
        aria-label="Mechanism"
        value={pairing?.mechanism ?? ''}
        onChange={({ target }) => changeSettings({ mechanism: target.value })}
      >
        <option value="">The idea: two agents, one object</option>
        {PAIRINGS.map(({ mechanism }) => (
          <option key={mechanism} value={mechanism}>
            {MECHANISM_WORDS[mechanism].title}
          </option>
        ))}
      </select>
      {pairing && <p className="muted small">{MECHANISM_WORDS[pairing.mechanism].summary}</p>}
      {pairing && hasBars && (
        <Tabs
          label="Picture"
          value={rows}
          onChange={setRows}
          options={[
            ['agent', 'By agent'],
            ['object', 'By object'],
          ]}
        />
      )}
      {!pairing && (
        <button
          type="button"
          className="primary push"
          onClick={() => changeSettings({ mechanism: mechanismFor(problem).name })}
        >
          Divide your problem
        </button>
      )}
    </div>
  );
}
