import { useMemo, useState } from 'react';
import type { NamedMatrix } from '../../formats/export/shares.ts';
import { useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { exporter } from '../../state/workers.ts';
import type { Exhibit } from '../common/exhibits.ts';
import { Tabs } from '../common/Tabs.tsx';
import { useChoices } from './choices.ts';
import { Option } from './Option.tsx';
import { Output } from './Output.tsx';

const STYLES = [
  ['fraction', 'Fractions'],
  ['decimal', 'Decimals'],
  ['percent', 'Percentages'],
] as const;

export function MatrixExport({ exhibit }: { exhibit: Extract<Exhibit, { kind: 'matrix' }> }) {
  const { matrix: format, shape, isWhole, asText } = useChoices();
  const [onScreen] = useSetting('numbers');
  const [chosen, setNumbers] = useState(onScreen);
  const isCsv = format === 'csv';
  const numbers = isCsv && chosen === 'percent' ? 'decimal' : chosen;
  const matrix = useMemo((): NamedMatrix => {
    const { title, problem, allocation, estimate } = exhibit;
    const [agents, objects] = [problem.agents, problem.objects].map((side) =>
      side.map(({ name }) => name),
    );
    return { title, agents, objects, allocation, estimate };
  }, [exhibit]);
  const task = useTask(exporter, 'matrix', [matrix, format, shape, numbers, isWhole, asText]);

  function hint() {
    if (exhibit.estimate) return 'These numbers are estimates, and the file says so.';
    if (!isCsv) return 'A number that is rounded is marked ≈. CSV has every fraction in full.';
    if (numbers !== 'fraction') return 'If a number is rounded, the heading says so.';
    return asText
      ? 'A spreadsheet shows ="1/2" as 1/2. To calculate with the shares, choose decimals.'
      : 'A spreadsheet takes 1/2 for a date. To avoid that, keep the cells as text or choose decimals.';
  }

  return (
    <>
      <div className="row export-options">
        <Tabs
          label="Format"
          value={format}
          onChange={(matrix) => useChoices.setState({ matrix })}
          options={[
            ['latex', 'LaTeX'],
            ['csv', 'CSV'],
            ['markdown', 'Markdown'],
          ]}
        />
        <select
          aria-label="Shape"
          value={shape}
          onChange={({ target }) =>
            useChoices.setState({ shape: target.value === 'list' ? 'list' : 'grid' })
          }
        >
          <option value="grid">A column per object</option>
          <option value="list">A list of positive shares</option>
        </select>
        {!exhibit.estimate && (
          <select
            aria-label="Numbers"
            value={numbers}
            onChange={({ target }) => setNumbers(STYLES[target.selectedIndex][0])}
          >
            {STYLES.slice(0, isCsv ? 2 : 3).map(([style, label]) => (
              <option key={style} value={style}>
                {label}
              </option>
            ))}
          </select>
        )}
        {format === 'latex' && <Option name="isWhole" />}
        {isCsv && <Option name="asText" />}
      </div>
      <Output task={task} content={task.value} format={format} name={exhibit.title} hint={hint()} />
    </>
  );
}
