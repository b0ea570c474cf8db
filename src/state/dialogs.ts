import { create } from 'zustand';
import type { Fraction } from '../core/numbers/exact.ts';

type OpenDialog =
  | { name: 'share' | 'export' | 'keys' | 'terms' | 'drafts' | 'find' }
  | { name: 'import'; files?: File[]; pasted?: string }
  | { name: 'why'; agent: number; object: number };

interface Dialogs {
  dialog: OpenDialog | null;
  /** A number whose exact value is shown, over any other dialog. */
  exact: Fraction | null;
}

export const useDialog = create<Dialogs>(() => ({ dialog: null, exact: null }));

export const openDialog = (dialog: OpenDialog): void => useDialog.setState({ dialog });
export const closeDialog = (): void => useDialog.setState({ dialog: null });
export const showExact = (exact: Fraction | null): void => useDialog.setState({ exact });
