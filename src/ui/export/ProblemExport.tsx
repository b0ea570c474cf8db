import { useTask } from '../../state/task.ts';
import { exporter } from '../../state/workers.ts';
import { Tabs } from '../common/Tabs.tsx';
import { useChoices } from './choices.ts';
import { Option } from './Option.tsx';
import { Output } from './Output.tsx';

const HINTS = {
  text: 'The text as you typed it. Import and the command read it.',
  json: 'For programs. Import and the command read it too.',
  latex: 'Lists run from best to worst, and ∼ is a tie.',
  csv: 'A table of agents, then a table of objects. The title is left out.',
  markdown: 'Lists run from best to worst, and ∼ is a tie.',
};

export function ProblemExport({ source }: { source: string }) {
  const { problem: format, isWhole, asText } = useChoices();
  const task = useTask(exporter, 'problem', [source, format, isWhole, asText]);
  const csv = format === 'csv' ? task.value : undefined;
  const check = useTask(exporter, 'csvReadsBack', csv ? [source, csv] : null);
  return (
    <>
      <div className="row export-options">
        <Tabs
          label="Format"
          value={format}
          onChange={(problem) => useChoices.setState({ problem })}
          options={[
            ['text', 'Text'],
            ['json', 'JSON'],
            ['latex', 'LaTeX'],
            ['csv', 'CSV'],
            ['markdown', 'Markdown'],
          ]}
        />
        {format === 'latex' && <Option name="isWhole" />}
        {format === 'csv' && <Option name="asText" />}
      </div>
      {check.value === false && (
        <p className="callout small" role="status">
          Import would not read this table back as it is meant, as happens with a name such as “NA”
          or “x ~ y”. To open the problem again, keep it as Text or JSON.
        </p>
      )}
      <Output task={task} content={task.value} format={format} name="" hint={HINTS[format]} />
    </>
  );
}
