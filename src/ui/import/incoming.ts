import { useEffect } from 'react';
import type { Incoming } from '../../worker/import.worker.ts';

export type Add = (items: (File | string)[]) => void;

let lastId = 0;

export const toIncoming = (items: (File | string)[]): Incoming[] =>
  items.map((data) => ({
    id: ++lastId,
    name: typeof data === 'string' ? 'Pasted text' : data.name,
    data,
  }));

/** While the dialog is open, whatever is dropped or pasted anywhere is added to it. */
export function useDropAndPaste(add: Add): void {
  useEffect(() => {
    function take(event: Event, transfer: DataTransfer | null) {
      // A spreadsheet puts a picture of the cells on the clipboard beside their text.
      const text = event.type === 'paste' ? transfer?.getData('text/plain') : '';
      const items = text ? [text] : [...(transfer?.files ?? [])];
      if (items.length === 0) return;
      event.preventDefault();
      add(items);
    }
    function onPaste(event: ClipboardEvent) {
      const isField = event.target instanceof HTMLInputElement && event.target.type === 'number';
      if (!isField) take(event, event.clipboardData);
    }
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, [add]);
}
