import { createContext, use } from 'react';
import type { NumberStyle } from '../../formats/numbers.ts';
import { useNumberStyle } from '../../state/settings.ts';

/** Under a true value, every number comes from a sample, and is shown as an estimate. */
export const Estimated = createContext(false);

export function useShownStyle(): NumberStyle {
  const [style] = useNumberStyle();
  return use(Estimated) ? 'estimate' : style;
}
