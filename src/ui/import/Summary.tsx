import type { ProblemPreview } from '../../formats/read/preview.ts';

const counted = (count: number, noun: string) =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

/** The start of the problem as it was read, and whatever was assumed on the way. */
export function Summary({ problem }: { problem: ProblemPreview }) {
  const { agents, objects, seats, warnings } = problem;
  const sides = [
    { heading: counted(agents.count, 'agent'), ...agents },
    { heading: `${counted(objects.count, 'object')}, ${counted(seats, 'seat')}`, ...objects },
  ];
  return (
    <>
      {warnings.length > 0 && <Warnings warnings={warnings} />}
      <section className="import-summary" aria-label="As read">
        {sides.map(({ heading, lines, count }, side) => (
          <div key={side}>
            <h3 aria-live="polite">{heading}</h3>
            {lines.map((line, at) => (
              <p key={at}>{line}</p>
            ))}
            {count > lines.length && <p className="muted">…</p>}
          </div>
        ))}
      </section>
    </>
  );
}

/** What was assumed about a whole table comes first, so it is among those always in sight. */
const ALWAYS_SHOWN = 3;

function Warnings({ warnings }: { warnings: string[] }) {
  const lines = warnings.map((warning, at) => <p key={at}>{warning}</p>);
  return (
    <section className="callout small" aria-label="Warnings">
      {lines.slice(0, ALWAYS_SHOWN)}
      {lines.length > ALWAYS_SHOWN && (
        <details>
          <summary>More warnings</summary>
          {lines.slice(ALWAYS_SHOWN)}
        </details>
      )}
    </section>
  );
}
