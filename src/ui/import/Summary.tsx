import type { ReadOptions } from '../../formats/read/options.ts';
import type { ProblemPreview } from '../../formats/read/preview.ts';
import type { Remark } from '../../formats/read/question.ts';
import { counted } from '../../wording/counts.ts';
import { Answers } from './Question.tsx';

interface Props {
  problem: ProblemPreview;
  onAnswer(options: ReadOptions): void;
}

const MOST_LEFT_OUT = 20;

/** Names a table only before its first column. */
function shortened(leftOut: string[]): string {
  const tableOf = (text = '') => /^.*?, (?=column|row)/.exec(text)?.[0] ?? '';
  const shown = leftOut.slice(0, MOST_LEFT_OUT).map((text, at) => {
    const table = tableOf(text);
    return table && table === tableOf(leftOut[at - 1])
      ? `, ${text.slice(table.length)}`
      : `; ${text}`;
  });
  const rest = leftOut.length - shown.length;
  return shown.join('').slice(2) + (rest > 0 ? `; and ${rest} more` : '');
}

/** The start of the problem as it was read, and whatever was assumed or left out on the way. */
export function Summary({ problem, onAnswer }: Props) {
  const { agents, objects, seats, warnings, leftOut } = problem;
  const sides = [
    { heading: counted(agents.count, 'agent'), ...agents },
    { heading: `${counted(objects.count, 'object')}, ${counted(seats, 'seat')}`, ...objects },
  ];
  return (
    <>
      {leftOut.length > 0 && <p className="muted small">Left out: {shortened(leftOut)}.</p>}
      {warnings.length > 0 && <Warnings warnings={warnings} onAnswer={onAnswer} />}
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

/** What was assumed about a whole table comes first. A warning that has an answer is never hidden. */
const ALWAYS_SHOWN = 3;

function Warnings({ warnings, onAnswer }: { warnings: Remark[] } & Pick<Props, 'onAnswer'>) {
  const shown = warnings.filter(({ answers }, at) => at < ALWAYS_SHOWN || answers.length > 0);
  const hidden = warnings.filter((warning) => !shown.includes(warning));
  const line = (warning: Remark, at: number) => (
    <p key={at} className="import-warning">
      {warning.message} <Answers remark={warning} onAnswer={onAnswer} />
    </p>
  );
  return (
    <section className="callout small" aria-label="Warnings">
      {shown.map(line)}
      {hidden.length > 0 && (
        <details>
          <summary>More warnings</summary>
          {hidden.map(line)}
        </details>
      )}
    </section>
  );
}
