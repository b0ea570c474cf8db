import { useEffect } from 'react';
import { openDialog } from '../../state/dialogs.ts';

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files');

function onDragOver(event: DragEvent) {
  if (hasFiles(event)) event.preventDefault();
}

function onDrop(event: DragEvent) {
  if (!hasFiles(event) || event.defaultPrevented) return;
  event.preventDefault();
  openDialog({ name: 'import', files: [...event.dataTransfer!.files] });
}

function onPaste(event: ClipboardEvent) {
  const target = event.target as Element;
  const pasted = event.clipboardData?.getData('text/plain') ?? '';
  const files = pasted ? [] : [...(event.clipboardData?.files ?? [])];
  if (document.querySelector('dialog[open]') || (!pasted && files.length === 0)) return;
  // In the problem text, only spreadsheet cells are taken for an import: their last line has tabs
  // and, unlike a line of problem text, no colon after a name.
  const lastLine = pasted.trimEnd().slice(pasted.trimEnd().lastIndexOf('\n') + 1);
  const isCells =
    pasted.trim().includes('\n') && /\S\t/.test(lastLine) && !/:(\s|$)/.test(lastLine);
  if (target.closest('input, textarea') && !(target.id === 'problem-text' && isCells)) return;
  event.preventDefault();
  openDialog(pasted ? { name: 'import', pasted } : { name: 'import', files });
}

/** A file dropped anywhere, or text pasted outside a text box, goes to Import. */
export function useIncomingFiles(): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('drop', onDrop, { signal });
    document.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
}
