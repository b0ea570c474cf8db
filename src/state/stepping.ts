import { create } from 'zustand';
import { LAST_STEP, cursorOf, moveTo } from './cursor.ts';
import { useRun } from './run.ts';
import { useSettings } from './settings.ts';

export const usePlayback = create(() => ({ playing: false, speed: 1 }));

const cursor = () => cursorOf(useSettings.getState());

export function next(): void {
  const { step, beat } = cursor();
  const last = useRun.getState().length ?? LAST_STEP;
  if (beat === 'propose') moveTo({ step, beat: 'choose' });
  else if (beat === 'choose' && step < last) moveTo({ step: step + 1, beat: 'propose' });
  else goToOutcome();
}

export function previous(): void {
  const { step, beat } = cursor();
  if (beat === 'outcome') moveTo({ step: useRun.getState().length ?? step, beat: 'choose' });
  else if (beat === 'choose') moveTo({ step, beat: 'propose' });
  else if (step > 1) moveTo({ step: step - 1, beat: 'choose' });
}

export const goToStart = (): void => moveTo({ step: 1, beat: 'propose' });

export function goToOutcome(): void {
  usePlayback.setState({ playing: false });
  moveTo({ ...cursor(), beat: 'outcome' });
}

export function togglePlay(): void {
  if (cursor().beat === 'outcome') goToStart();
  usePlayback.setState(({ playing }) => ({ playing: !playing }));
}
