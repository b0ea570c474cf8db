import { useChoice, useSetting } from '../../state/settings.ts';

/** The slider and the plot go this far. A larger q can be typed. */
export const PLOTTED = 36;

const DEFAULT_Q = '2';

export function useQ(largest: number): [number, (q: number) => void] {
  const [text, setText] = useSetting('q', DEFAULT_Q);
  const within = (q: number) => Math.min(largest, Math.max(1, Math.floor(q)));
  return [within(Number(text) || Number(DEFAULT_Q)), (q) => setText(String(within(q)))];
}

export const useRows = () => useChoice('show', ['agent', 'object']);
