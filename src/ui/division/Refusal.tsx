import { mechanismFor } from '../../core/mechanisms/list.ts';
import type { Problem } from '../../core/problem.ts';
import type { Settings } from '../../formats/links/settings.ts';
import { EXAMPLES } from '../../lessons/examples.ts';
import { openExample } from '../../state/opening.ts';
import { RunButton } from './RunButton.tsx';

/** The other mechanisms have examples that name them in their settings. */
const CLASSIC_EXAMPLES: Record<string, string> = { dc: 'example-1', ps: 'all-tied' };

interface Props {
  problem: Problem;
  name: string;
  reason: string;
}

export function Refusal({ problem, name, reason }: Props) {
  const example = EXAMPLES.find(
    (each) => each.name === CLASSIC_EXAMPLES[name] || each.settings?.mechanism === name,
  )!;
  const settings: Settings = { view: 'division', mechanism: name, ...example.settings };
  return (
    <div className="notice">
      <h2>This problem needs another mechanism</h2>
      <p>{reason}</p>
      <div className="row">
        <RunButton mechanism={mechanismFor(problem)} primary />
        <button type="button" onClick={() => openExample(example, settings)}>
          Open an example that fits
        </button>
      </div>
    </div>
  );
}
