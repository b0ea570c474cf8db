import { create } from 'zustand';
import type { Settings } from '../formats/link.ts';
import type { NumberStyle } from '../formats/numbers.ts';

/** What is on view. All of it travels in the link, so a released key keeps its meaning. */
export const useSettings = create<Settings>(() => ({}));

/** A null or empty value goes back to the default. */
export function changeSettings(changes: Record<string, string | null>): void {
  const entries = Object.entries({ ...useSettings.getState(), ...changes });
  useSettings.setState(Object.fromEntries(entries.filter(([, value]) => value)) as Settings, true);
}

/** These say how to show a problem, not where in it one is, so they outlast the problem. */
const LASTING = ['numbers', 'present', 'embed'];

export function resetSettings(settings: Settings = {}): void {
  const kept = Object.entries(useSettings.getState()).filter(([key]) => LASTING.includes(key));
  useSettings.setState({ ...Object.fromEntries(kept), ...settings }, true);
}

/** Free text from a link: check it before use. */
export function useSetting(key: string, fallback = ''): [string, (value: string) => void] {
  const value = useSettings((settings) => settings[key]) ?? fallback;
  return [value, (next) => changeSettings({ [key]: next === fallback ? null : next })];
}

/** One of `options`. The first is the default. */
export function useChoice<V extends string>(
  key: string,
  options: readonly V[],
): [V, (value: V) => void] {
  const [value, setValue] = useSetting(key, options[0]);
  return [options.find((option) => option === value) ?? options[0], setValue];
}

export function useFlag(key: string): [boolean, (on: boolean) => void] {
  const [value, setValue] = useSetting(key);
  return [value === '1', (on) => setValue(on ? '1' : '')];
}

const NUMBER_STYLES: NumberStyle[] = ['fraction', 'decimal', 'percent'];

export const useNumberStyle = () => useChoice('numbers', NUMBER_STYLES);
export const useView = () => useChoice('view', ['steps', 'fairness', 'division']);

export const hidesEditor = ({ present, embed, lesson }: Settings): boolean =>
  present === '1' || embed === '1' || Boolean(lesson);
