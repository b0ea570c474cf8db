import type { Mechanism } from '../../core/mechanisms/mechanism.ts';
import { changeSettings } from '../../state/settings.ts';
import { mechanismTitle } from '../../wording/mechanisms.ts';

export function RunButton({ mechanism, primary }: { mechanism: Mechanism; primary?: boolean }) {
  return (
    <button
      type="button"
      className={primary ? 'primary' : undefined}
      onClick={() => changeSettings({ mechanism: mechanism.name })}
    >
      Run {mechanismTitle(mechanism)}
    </button>
  );
}
