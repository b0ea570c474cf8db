import { createContext, use } from 'react';
import { useSetting } from '../../state/settings.ts';
import type { NumberStyle } from '../../wording/numbers.ts';

/** Under a true value, every number comes from a sample, and is shown as an estimate. */
export const Estimated = createContext(false);

export function useShownStyle(): NumberStyle {
  const [style] = useSetting('numbers');
  return use(Estimated) ? 'estimate' : style;
}
