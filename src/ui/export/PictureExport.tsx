import { useMemo } from 'react';
import { Tabs } from '../common/Tabs.tsx';
import { useChoices } from './choices.ts';
import { type PictureExhibit, makeImage } from './images.tsx';
import { Option } from './Option.tsx';
import { Output } from './Output.tsx';
import { useJob } from './use-job.ts';

const HINTS = {
  svg: 'Sharp at any size, for slides, web pages and drawing programs.',
  png: 'For programs that take no SVG.',
  tikz: 'It needs only the tikz package. Change scale=1 to resize it.',
};

export function PictureExport({ exhibit }: { exhibit: PictureExhibit }) {
  const { picture: format, isWhole } = useChoices();
  const order = useMemo(() => ({ exhibit, format, isWhole }), [exhibit, format, isWhole]);
  const task = useJob(makeImage, order);
  const { content, address } = task.value ?? {};
  return (
    <>
      <div className="row export-options">
        <Tabs
          label="Format"
          value={format}
          onChange={(picture) => useChoices.setState({ picture })}
          options={[
            ['svg', 'SVG'],
            ['png', 'PNG'],
            ['tikz', 'TikZ'],
          ]}
        />
        {format === 'tikz' && <Option name="isWhole" />}
      </div>
      <Output
        task={task}
        content={content}
        format={format}
        name={exhibit.title}
        hint={HINTS[format]}
        preview={
          address && (
            <div className="export-image" role="group" aria-label="Preview" tabIndex={0}>
              <img src={address} alt={exhibit.title} />
            </div>
          )
        }
      />
    </>
  );
}
