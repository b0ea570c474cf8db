import { type CSSProperties, type ReactNode, useMemo } from 'react';
import type { Problem } from '../../core/problem.ts';
import { useShows } from '../../state/settings.ts';
import { AgentLists, PriorityLists, WholeProblem, isListable } from '../common/ProblemStrip.tsx';
import { useIsEditorAway, useIsNarrow } from '../common/use-fit.ts';
import { MatrixPanel, type MatrixPanelProps, allocationIn } from '../matrix/MatrixPanel.tsx';
import { Late } from './Late.tsx';
import { planFor } from './plan.ts';
import { type Panel, SideColumn } from './SideColumn.tsx';
import './stage.css';

interface Props extends Partial<Omit<MatrixPanelProps, 'lists'>> {
  problem: Problem;
  title: string;
  subtitle?: string;
  /** Beside the title. */
  tools?: ReactNode;
  /** Takes the matrix's place. */
  aside?: ReactNode;
  cycles?: ReactNode;
  /** The picture, and what is said under it. */
  children: ReactNode;
}

/** In cells of the matrix. */
const MOST_AT_ONCE = 64;

const titled = (title: string, yields: number, content: ReactNode): Panel => ({
  title,
  yields,
  content: (
    <section>
      <h2>{title}</h2>
      {content}
    </section>
  ),
});

/** Sets a picture among the problem's lists, its priorities and its matrix, as its size allows. */
export function StageLayout({ title, subtitle, tools, aside, cycles, children, ...matrix }: Props) {
  const { problem, shown, reveal } = matrix;
  const isNarrow = useIsNarrow();
  const hasEditor = !useIsEditorAway() && !isNarrow;
  const hasMatrix = useShows('matrix') && !aside && shown;
  const plan = useMemo(() => planFor(problem, hasEditor), [problem, hasEditor]);
  const allocation = shown && allocationIn(shown);

  const needsProblem = !hasEditor && isListable(problem);
  const above = needsProblem && (plan.isCompact || isNarrow);
  const beside = needsProblem && !above;
  const lists = isNarrow ? undefined : plan.lists;
  const isHeavy = problem.agents.length * problem.objects.length > MOST_AT_ONCE && !aside;
  const panels = [
    aside && { title: 'Matrix', yields: 0, content: aside },
    hasMatrix && {
      title: 'Matrix',
      yields: 0,
      content: <MatrixPanel {...matrix} shown={hasMatrix} lists={lists} />,
    },
    beside &&
      !hasMatrix &&
      titled('Preferences', 1, <AgentLists problem={problem} allocation={allocation} />),
    beside && titled('Priorities', 3, <PriorityLists problem={problem} />),
    cycles && {
      title: 'Rejection cycles',
      yields: 2,
      staysIfScrolling: true,
      content: (
        <div className="cycle-box" data-part="cycles">
          {cycles}
        </div>
      ),
    },
  ].filter((panel): panel is Panel => Boolean(panel));

  return (
    <div
      className={plan.isCompact ? 'stage-layout compact' : 'stage-layout'}
      style={{ '--side': `${plan.width}rem` } as CSSProperties}
    >
      <section className="stage" aria-label="Steps">
        <div className="stage-title row">
          <h2>
            {title} {subtitle && <span className="muted">· {subtitle}</span>}
          </h2>
          {tools}
        </div>
        {above && <WholeProblem problem={problem} allocation={allocation} reveal={reveal} />}
        {children}
      </section>
      {/* The eye is on the picture, so a heavy side column can follow it. */}
      <Late key={String(isHeavy)} isOn={isHeavy}>
        {panels.length > 0 && <SideColumn problem={problem} panels={panels} />}
      </Late>
    </div>
  );
}
