import { useMemo } from 'react';
import type { Problem } from '../../../core/problem.ts';
import { LARGEST_SEED, printPlace, readSeed } from '../../../formats/links/fairness.ts';
import { changeSettings, useSetting } from '../../../state/settings.ts';
import { figure } from '../../../wording/counts.ts';
import { Icon } from '../../common/Icon.tsx';
import { AgentPicker } from '../Pickers.tsx';
import { alphabetical } from './draw.ts';

const freshSeed = () => String(crypto.getRandomValues(new Uint32Array(1))[0]);

export function DrawControls() {
  const [seed, setSeed] = useSetting('seed');
  const isDrawn = readSeed(seed) !== null;
  const isBad = seed !== '' && !isDrawn;
  return (
    <>
      <div className="row">
        <button
          type="button"
          className={isDrawn ? undefined : 'primary'}
          onClick={() => setSeed(freshSeed())}
        >
          <Icon name="dice" /> {isDrawn ? 'Draw again' : 'Draw'}
        </button>
        <label className="picker">
          <span className="muted">Seed</span>
          <input
            className="seed"
            inputMode="numeric"
            autoComplete="off"
            aria-invalid={isBad}
            value={seed}
            onChange={({ target }) => setSeed(target.value.trim())}
          />
        </label>
      </div>
      {isBad && (
        <p className="callout alert" role="alert">
          A seed is a whole number from 0 to {figure(LARGEST_SEED)}.
        </p>
      )}
    </>
  );
}

export function NamePicker({ problem, whose }: { problem: Problem; whose: number | null }) {
  const agents = useMemo(() => alphabetical(problem), [problem]);
  return (
    <AgentPicker
      problem={problem}
      label="Find your name"
      nobody="Everyone"
      agents={agents}
      value={whose}
      onChange={(agent) => changeSettings({ whose: printPlace(agent) })}
    />
  );
}
