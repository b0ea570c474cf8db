// Moving through a run. Next and Previous go a beat at a time or, while the setting `object` is
// there, through the objects at which something happens in each beat.
import { create } from 'zustand';
import { OUTSIDE } from '../core/problem.ts';
import { objectsOf } from '../wording/narration.ts';
import { LAST_STEP, cursorOf, moveTo } from './cursor.ts';
import { type Frame, useRun } from './run.ts';
import { changeSettings, useSettings } from './settings.ts';

export const usePlayback = create(() => ({ playing: false, speed: 1 }));

const cursor = () => cursorOf(useSettings.getState());

/** Links count objects from 1, with the outside option after them. */
const placeOf = ({ problem }: Frame, object: number): number =>
  1 + (object === OUTSIDE ? problem.objects.length : object);

/** The object that the frame is taken at: the first with something to tell from `setting` on. */
export function focusOf(frame: Frame, setting?: string): number | undefined {
  if (!(Number(setting) >= 1)) return undefined;
  const objects = objectsOf(frame);
  return objects.find((object) => placeOf(frame, object) >= Number(setting)) ?? objects.at(-1);
}

/** The object after or before the one in focus, in this beat. */
export function neighbourOf(frame: Frame, setting: string | undefined, side: 1 | -1) {
  const focus = focusOf(frame, setting);
  if (focus === undefined) return undefined;
  const objects = objectsOf(frame);
  return objects[objects.indexOf(focus) + side] as number | undefined;
}

/** Goes to that neighbour, if there is one and the frame has caught up with the cursor. */
function turnTo(side: 1 | -1): boolean {
  const [{ frame }, { step, beat }] = [useRun.getState(), cursor()];
  if (frame?.beat !== beat || (frame.step && frame.step.number !== step)) return false;
  const object = neighbourOf(frame, useSettings.getState().object, side);
  if (object !== undefined) changeSettings({ object: String(placeOf(frame, object)) });
  return object !== undefined;
}

/** Enters a beat at its first or its last object, if objects are taken one at a time. */
function entering(end: 'first' | 'last') {
  const { frame } = useRun.getState();
  if (!useSettings.getState().object || !frame) return {};
  return { object: String(end === 'first' ? 1 : placeOf(frame, OUTSIDE)) };
}

export function next(): void {
  if (turnTo(1)) return;
  const { step, beat } = cursor();
  const last = useRun.getState().length ?? LAST_STEP;
  if (beat === 'propose') moveTo({ step, beat: 'choose' }, entering('first'));
  else if (beat === 'choose' && step < last)
    moveTo({ step: step + 1, beat: 'propose' }, entering('first'));
  else goToOutcome();
}

export function previous(): void {
  if (turnTo(-1)) return;
  const { step, beat } = cursor();
  const last = useRun.getState().length ?? step;
  if (beat === 'outcome') moveTo({ step: last, beat: 'choose' }, entering('last'));
  else if (beat === 'choose') moveTo({ step, beat: 'propose' }, entering('last'));
  else if (step > 1) moveTo({ step: step - 1, beat: 'choose' }, entering('last'));
}

export const goToStart = (): void => moveTo({ step: 1, beat: 'propose' }, entering('first'));

/** The outcome is first seen whole. */
export function goToOutcome(): void {
  usePlayback.setState({ playing: false });
  moveTo({ ...cursor(), beat: 'outcome' }, { object: '' });
}

export function togglePlay(): void {
  if (cursor().beat === 'outcome') goToStart();
  usePlayback.setState(({ playing }) => ({ playing: !playing }));
}
