import { create } from 'zustand';
import { handOverMechanism } from '../formats/links/mechanism-choice.ts';
import {
  type FlagKey,
  type SettingKey,
  type Settings,
  type ValueOf,
  type StepsPart,
  lastingSettings,
  readSettings,
  settingOf,
  usualValue,
} from '../formats/links/settings.ts';

/** What is on view. All of it travels in the link. */
export const useSettings = create<Settings>(() => ({}));

/** A null or empty value goes back to the default. */
export function changeSettings(changes: { [K in SettingKey]?: ValueOf<K> | null }): void {
  const before = useSettings.getState();
  const after = { ...before, ...changes, ...handOverMechanism(before, changes) };
  useSettings.setState(readSettings(after), true);
}

export function resetSettings(settings: Settings = {}): void {
  useSettings.setState({ ...lastingSettings(useSettings.getState()), ...settings }, true);
}

export function useSetting<K extends SettingKey>(
  key: K,
): [ValueOf<K>, (value: ValueOf<K>) => void] {
  const value = useSettings((settings) => settingOf(settings, key));
  function setValue(next: ValueOf<K>) {
    const isUsual = next === usualValue(key, useSettings.getState().view);
    changeSettings({ [key]: isUsual ? null : next });
  }
  return [value, setValue];
}

export function useFlag(key: FlagKey): [boolean, (on: boolean) => void] {
  const [value, setValue] = useSetting(key);
  return [value === '1', (on) => setValue(on ? '1' : '')];
}

/** What the rows of bars stand for, also while `show` names a picture without bars. */
export function useRows(): ['object' | 'agent', (rows: 'object' | 'agent') => void] {
  const [show, setShow] = useSetting('show');
  const usual = useSettings(({ view }) => usualValue('show', view));
  return [(show === 'object' || show === 'agent' ? show : usual) as 'object' | 'agent', setShow];
}

export function shows({ hide = '', lesson, predict }: Settings, part: StepsPart): boolean {
  // A lesson's own button is the one way forward, or the picture would leave the text behind.
  if (lesson && (part === 'playback' || part === 'tools')) return false;
  // While a student predicts, nothing may tell whether or when the run ends.
  if (predict && part === 'ending') return false;
  return !hide.split('-').includes(part);
}

export const useShows = (part: StepsPart): boolean =>
  useSettings((settings) => shows(settings, part));

export const hidesEditor = ({ present, embed, lesson, homework }: Settings): boolean =>
  present === '1' || embed === '1' || Boolean(lesson || homework);
