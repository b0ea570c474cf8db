import { useMemo, useRef } from 'react';
import type { Box } from '../../figure/canvas.ts';
import type { Mark } from '../../figure/marks.ts';
import type { Picture } from '../../figure/picture.ts';
import { useExhibit } from '../common/exhibits.ts';
import { useBox } from '../common/use-box.ts';
import { Marks } from './Marks.tsx';

export interface Drawing {
  /** Its name in Export. */
  title: string;
  onScreen(box: Box): Mark[];
  /** A file needs the captions that the page sets around the plot. */
  inFile(box: Box): Picture;
}

interface Props {
  /** Memoize it. */
  drawing: Drawing;
  /** For screen readers. Leave it out if a table beside the plot says the same. */
  label?: string;
  /** Told how far from the left the plot was pressed. */
  onPress?(x: number, box: Box): void;
}

/** Marks drawn to the size that CSS gives `.plot`, and offered to Export. */
export function Plot({ drawing, label, onPress }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const box = useBox(ref);
  useExhibit(
    useMemo(() => ({ kind: 'drawing', title: drawing.title, draw: drawing.inFile }), [drawing]),
  );
  return (
    <div ref={ref} className="plot">
      {box && (
        <svg
          width={box.width}
          height={box.height}
          {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
          onClick={({ clientX, currentTarget }) =>
            onPress?.(clientX - currentTarget.getBoundingClientRect().left, box)
          }
        >
          <Marks marks={drawing.onScreen(box)} />
        </svg>
      )}
    </div>
  );
}
