import { useEffect } from 'react';
import { openDialog } from '../../state/dialogs.ts';
import { redo, undo } from '../../state/editing.ts';
import { usePreferences } from '../../state/preferences.ts';
import { hidesEditor, useSettings } from '../../state/settings.ts';
import { isFree } from '../common/keyboard.ts';
import { stopPresenting } from './presenting.ts';

function onKeyDown(event: KeyboardEvent) {
  const { key, ctrlKey, metaKey, shiftKey, target } = event;
  const inProblemText = (target as Element).id === 'problem-text';
  const settings = useSettings.getState();
  const seesEditor = !hidesEditor(settings) && settings.editor !== 'off';
  const canEdit = inProblemText || (isFree(event) && seesEditor);
  if ((ctrlKey || metaKey) && /^[zy]$/i.test(key) && canEdit) {
    event.preventDefault();
    (shiftKey || key.toLowerCase() === 'y' ? redo : undo)();
  }
  if (!isFree(event)) return;
  if (key === '?' && usePreferences.getState().helpKey) openDialog({ name: 'keys' });
  if (key === 'Escape' && settings.present) stopPresenting();
}

function onFullscreenChange() {
  // Escape leaves full screen even when it was meant for a dialog. The class then goes on.
  if (!document.fullscreenElement && !document.querySelector('dialog[open]')) stopPresenting();
}

/** The keys that work in every view. */
export function useKeys(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    addEventListener('fullscreenchange', onFullscreenChange);
    return () => {
      removeEventListener('keydown', onKeyDown);
      removeEventListener('fullscreenchange', onFullscreenChange);
    };
  }, []);
}
