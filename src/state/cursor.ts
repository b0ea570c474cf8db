import type { Settings } from '../formats/links/settings.ts';
import type { Beat } from '../wording/narration.ts';
import { changeSettings } from './settings.ts';

/** The place in a run that is on view. At the outcome, `step` remembers where one came from. */
export interface Cursor {
  step: number;
  beat: Beat | 'outcome';
}

/** The stepper goes no further. The outcome does not depend on it. */
export const LAST_STEP = 10_000;

export function cursorOf({ step, beat }: Settings): Cursor {
  return {
    step: Math.min(LAST_STEP, Math.max(1, Math.floor(Number(step)) || 1)),
    beat: beat === 'choose' || beat === 'outcome' ? beat : 'propose',
  };
}

export function moveTo({ step, beat }: Cursor, more: Pick<Settings, 'object'> = {}): void {
  changeSettings({
    step: step > 1 ? String(step) : null,
    beat: beat === 'propose' ? null : beat,
    ...more,
  });
}

/** A round number of steps to show, up to at least this one, when the run's length is unknown. */
export const spanAround = (step: number): number =>
  [12, 50, 200, 1000].find((span) => span >= step) ?? LAST_STEP;
