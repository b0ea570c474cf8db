import { openDialog } from '../../state/dialogs.ts';
import { prefer, usePreferences } from '../../state/preferences.ts';
import { useSetting } from '../../state/settings.ts';
import { Menu, MenuItem } from '../common/Menu.tsx';
import { Tabs } from '../common/Tabs.tsx';

export function OptionsMenu() {
  const [numbers, setNumbers] = useSetting('numbers');
  const theme = usePreferences((preferences) => preferences.theme);
  return (
    <Menu label="Options" icon="options">
      <div className="stack options">
        <div className="row">
          Numbers
          <Tabs
            label="Numbers"
            value={numbers}
            onChange={setNumbers}
            options={[
              ['fraction', 'Fractions'],
              ['decimal', 'Decimals'],
              ['percent', 'Percent'],
            ]}
          />
        </div>
        <div className="row">
          Theme
          <Tabs
            label="Theme"
            value={theme}
            onChange={(next) => prefer({ theme: next })}
            options={[
              ['system', 'System'],
              ['light', 'Light'],
              ['dark', 'Dark'],
            ]}
          />
        </div>
        <Switch setting="magnify" label="Magnify pieces too small to see" />
        <Switch setting="ghost" label="Mark the limit once a cycle closes" />
      </div>
      <MenuItem title="Keys and credits" hint="?" onClick={() => openDialog({ name: 'keys' })} />
    </Menu>
  );
}

function Switch({ setting, label }: { setting: 'magnify' | 'ghost'; label: string }) {
  const [value, setValue] = useSetting(setting);
  return (
    <label className="row">
      {label}
      <input
        type="checkbox"
        checked={value === 'on'}
        onChange={({ target }) => setValue(target.checked ? 'on' : 'off')}
      />
    </label>
  );
}
