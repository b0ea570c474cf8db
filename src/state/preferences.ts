import { create } from 'zustand';

/** Choices about this browser, which a link has no business carrying. */
interface Preferences {
  theme: 'system' | 'light' | 'dark';
  helpKey: boolean;
  /** The editor shows the text, not the lists. */
  asText: boolean;
}

const KEY = 'deferred-consumption:preferences:1';

function stored(): Preferences {
  let value: Record<string, unknown> = {};
  try {
    value = { ...JSON.parse(localStorage.getItem(KEY) ?? '{}') };
  } catch {
    // Blocked or unreadable storage means the defaults.
  }
  const theme = value.theme === 'light' || value.theme === 'dark' ? value.theme : 'system';
  return { theme, helpKey: value.helpKey !== false, asText: value.asText === true };
}

export const usePreferences = create<Preferences>(stored);

export function prefer(change: Partial<Preferences>): void {
  usePreferences.setState(change);
  try {
    localStorage.setItem(KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    // The choice still holds until the page is closed.
  }
}
