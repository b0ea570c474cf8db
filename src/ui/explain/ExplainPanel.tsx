import { Fragment, type ReactNode } from 'react';
import type { ValueOf } from '../../formats/links/settings.ts';
import { type Frame, useRun } from '../../state/run.ts';
import { useFlag, useSetting, useShows } from '../../state/settings.ts';
import { Tabs } from '../common/Tabs.tsx';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Cycles } from './Cycles.tsx';
import { Equations } from './Equations.tsx';
import { Laps, lappedCycles } from './Laps.tsx';
import { Plots } from './Plots.tsx';
import { Acyclicity, TieTest } from './Priorities.tsx';
import type { RunProps } from './run-props.ts';
import { Scrolling } from './Scrolling.tsx';
import './explain.css';

type SectionName = Exclude<ValueOf<'why'>, ''>;

const TITLES: Record<SectionName, string> = {
  plots: 'Plots',
  equations: 'Equations',
  cycles: 'Cycles',
  laps: 'Laps',
  priorities: 'Priorities',
};

/** Why the run goes where it does: its plots, its equations, its cycles and its priorities. */
export default function ExplainPanel({ frame }: { frame: Frame }) {
  const { source, problem, outcome, survey } = frame;
  const surveying = useRun((run) => run.survey);
  if (!outcome || !survey) return <TaskStatus task={surveying} doing="Looking for cycles" />;
  return (
    <Sections key={source} run={{ source, problem, outcome, survey }} step={frame.step?.number} />
  );
}

/** The sections that have something to say, the one that answers "why?" straight after the plots. */
function sectionsOf({ outcome, survey }: RunProps, showsEnding: boolean): SectionName[] {
  // The others all tell whether or when the run ends.
  if (!showsEnding) return ['equations', 'priorities'];
  const plots: SectionName[] = survey.length === 1 ? [] : ['plots'];
  const cycles: SectionName[] =
    lappedCycles(outcome, survey).length > 0 ? ['cycles', 'laps'] : ['cycles'];
  return outcome.terminates
    ? [...plots, ...cycles, 'equations', 'priorities']
    : [...plots, 'equations', ...cycles, 'priorities'];
}

/** One under another on a page that scrolls, or one at a time in Present or where a lesson asks. */
function Sections({ run, step }: { run: RunProps; step?: number }) {
  const [presenting] = useFlag('present');
  const [asked, ask] = useSetting('why');
  const showsEnding = useShows('ending');
  const showsTools = useShows('tools');
  const isEndless = showsEnding && !run.outcome.terminates;
  const names = sectionsOf(run, showsEnding);
  const content: Record<SectionName, ReactNode> = {
    plots: <Plots {...run} step={step} />,
    equations: <Equations {...run} isEndless={isEndless} />,
    cycles: <Cycles {...run} fills={presenting} />,
    laps: <Laps {...run} />,
    priorities: (
      <>
        <Acyclicity {...run} isEndless={isEndless} />
        <TieTest {...run} />
      </>
    ),
  };
  const found = names.find((name) => name === asked);
  const first = found ?? names.find((name) => name !== 'plots')!;
  // Sections arrive from the worker one by one, so one that is asked for leads, and stays in view.
  const order = found ? [found, ...names.filter((name) => name !== found)] : names;
  const shown = presenting || (found && !showsTools) ? [first] : order;
  return (
    <div className="explain" role="group" aria-label="Why">
      {presenting && (showsTools || !found) && (
        <Tabs
          label="Section"
          value={first}
          onChange={ask}
          options={names.map((name) => [name, TITLES[name]])}
        />
      )}
      <Scrolling key={shown.join()} shrinks={presenting}>
        {shown.map((name) => (
          <Fragment key={name}>{content[name]}</Fragment>
        ))}
      </Scrolling>
    </div>
  );
}
