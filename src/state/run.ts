import { create } from 'zustand';
import type { Cycle } from '../core/cycles/cycle.ts';
import type { Survey } from '../core/cycles/survey.ts';
import { objectionToTiesOrDemands } from '../core/domain.ts';
import type { Outcome } from '../core/limit/outcome.ts';
import type { Procedure } from '../core/dc/procedure.ts';
import type { Step } from '../core/dc/step.ts';
import type { Problem } from '../core/problem.ts';
import { settingOf } from '../formats/links/settings.ts';
import type { Beat } from '../wording/narration.ts';
import { type Cursor, cursorOf, moveTo } from './cursor.ts';
import { useDialog } from './dialogs.ts';
import { isLarge, useSession } from './session.ts';
import { useSettings } from './settings.ts';
import { IDLE, type Task, startTask } from './task.ts';
import { solver, stepper } from './workers.ts';

/** What the Steps view shows. Its parts always belong together, even while the next is computed. */
export type Frame = {
  source: string;
  problem: Problem;
  procedure: Procedure;
  outcome?: Outcome;
  survey?: Survey;
} & ({ beat: Beat; step: Step } | { beat: 'outcome'; step?: undefined; outcome: Outcome });

interface Run {
  frame: Frame | null;
  /** The step that the cursor is waiting for. */
  step: Task<Step>;
  outcome: Task<Outcome>;
  survey: Task<Survey>;
  /** The number of steps, once the last has been seen. */
  length: number | null;
}

const EMPTY = { step: IDLE, outcome: IDLE, survey: IDLE, length: null };

export const useRun = create<Run>(() => ({ frame: null, ...EMPTY }));

/** Steps are fetched this far on each side of the cursor, so that Next and Previous never wait. */
const NEARBY = [0, 1, -1, 2, -2];
/** A large problem's steps are heavy, so only the next one is, and none at the outcome. */
const nearbyIfLarge = ({ beat }: Cursor) => (beat === 'outcome' ? [] : [0, 1]);
/** Up to this many agents, the outcome is quick and lays out the lanes, so steps wait for it. */
const SMALL = 12;

const isOnView = () => settingOf(useSettings.getState(), 'view') === 'steps';

/** Follows one problem's run until the function returned is called. */
function follow(source: string, problem: Problem, procedure: Procedure): () => void {
  const steps = new Map<number, Step>();
  let fetching: { number: number; abandon(): void } | null = null;
  const abandon = { outcome() {}, survey() {} };
  // The last problem's frame stands in while this one's is computed, but only if it is in sight.
  useRun.setState(isOnView() ? EMPTY : { ...EMPTY, frame: null });

  /** Asks for the outcome, and then for the survey, unless they have been asked for. */
  function solve() {
    const { outcome, survey } = useRun.getState();
    if (outcome === IDLE) {
      abandon.outcome = startTask(solver, 'outcome', [source, procedure], (outcome) => {
        useRun.setState({ outcome });
        if (outcome.status !== 'running') refresh();
      });
    } else if (outcome.value && survey === IDLE) {
      abandon.survey = startTask(solver, 'survey', [source, procedure], (survey) => {
        useRun.setState(({ length }) => ({ survey, length: survey.value?.length ?? length }));
        if (survey.status !== 'running') refresh();
      });
    }
  }

  /** Abandons what is being computed, and keeps what is known. */
  function pause() {
    fetching?.abandon();
    fetching = null;
    for (const part of ['outcome', 'survey'] as const) {
      abandon[part]();
      if (useRun.getState()[part].status === 'running') useRun.setState({ [part]: IDLE });
    }
  }

  function fetchStep(number: number) {
    fetching?.abandon();
    const abandonStep = startTask(stepper, 'step', [source, procedure, number], (task) => {
      if (number === cursorOf(useSettings.getState()).step) useRun.setState({ step: task });
      if (task.status === 'failed' || task.status === 'cancelled') fetching = null;
      if (!task.value) return;
      fetching = null;
      steps.set(task.value.number, task.value);
      if (task.value.rejections.length === 0) useRun.setState({ length: task.value.number });
      refresh();
    });
    fetching = { number, abandon: abandonStep };
  }

  function refresh() {
    // Export's handout is of the run, whatever the view.
    if (isOnView() || useDialog.getState().dialog?.name === 'export') solve();
    else pause();
    if (isOnView()) showCursor();
  }

  function showCursor() {
    const cursor = cursorOf(useSettings.getState());
    const { length, outcome, survey, frame, step: waiting } = useRun.getState();
    if (length !== null && cursor.step > length) return moveTo({ ...cursor, step: length });

    const nearby = (isLarge(problem) ? nearbyIfLarge(cursor) : NEARBY)
      .map((offset) => cursor.step + offset)
      .filter((number) => number >= 1 && number <= (length ?? Infinity));
    for (const number of steps.keys()) if (Math.abs(number - cursor.step) > 2) steps.delete(number);
    const missing = nearby.find((number) => !steps.has(number));
    if (missing && missing !== fetching?.number) fetchStep(missing);

    const step = steps.get(cursor.step);
    if (step && waiting !== IDLE) useRun.setState({ step: IDLE });
    const known = { source, problem, procedure, outcome: outcome.value, survey: survey.value };
    let next: Frame | undefined;
    if (cursor.beat === 'outcome') {
      if (outcome.value) next = { ...known, beat: 'outcome', outcome: outcome.value };
    } else if (step && (outcome.status !== 'running' || problem.agents.length > SMALL)) {
      next = { ...known, beat: cursor.beat, step };
    }
    const keys = ['problem', 'beat', 'step', 'outcome', 'survey'] as const;
    if (next && keys.some((key) => next[key] !== frame?.[key])) useRun.setState({ frame: next });
  }

  const subscriptions = [useSettings.subscribe(refresh), useDialog.subscribe(refresh)];
  refresh();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    pause();
  };
}

/** Keeps `useRun` in step with the problem and the cursor, while the Steps view is open. */
export function followRun(): void {
  let followed: { problem: Problem | null; procedure: Procedure; stop?(): void } | undefined;
  function update() {
    const { source, problem } = useSession.getState();
    const boston = useSettings.getState().procedure === 'probabilistic-boston';
    const procedure = boston ? 'probabilistic-boston' : 'dc';
    if (followed?.problem === problem && followed.procedure === procedure) return;
    followed?.stop?.();
    followed = { problem, procedure };
    if (problem && !objectionToTiesOrDemands(problem)) {
      followed.stop = follow(source, problem, procedure);
    } else {
      useRun.setState({ frame: null, ...EMPTY });
    }
  }
  useSession.subscribe(update);
  useSettings.subscribe(update);
}

/** The cycles that have closed by the frame's beat. */
export function closedCycles({ survey, step, beat }: Frame): Cycle[] {
  const reached = step ? step.number - (beat === 'propose' ? 1 : 0) : Infinity;
  const unseen = (survey?.searched ?? 0) + 1;
  return survey?.cycles.filter(({ closesAt }) => (closesAt ?? unseen) <= reached) ?? [];
}
