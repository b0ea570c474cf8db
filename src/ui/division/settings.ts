import { usualValue } from '../../formats/links/settings.ts';
import { useSetting } from '../../state/settings.ts';

/** The slider and the plot go this far. A larger q can be typed. */
export const PLOTTED = 36;

export function useQ(largest: number): [number, (q: number) => void] {
  const [text, setText] = useSetting('q');
  const within = (q: number) => Math.min(largest, Math.max(1, Math.floor(q)));
  return [within(Number(text) || Number(usualValue('q'))), (q) => setText(String(within(q)))];
}
