import { useMemo } from 'react';
import { isZero } from '../../core/numbers/exact.ts';
import { distancePicture, distancePlot, qAt } from '../../figure/plots/distance.ts';
import { useSetting } from '../../state/settings.ts';
import type { Sweep } from '../../worker/division.worker.ts';
import { type Drawing, Plot } from '../bars/Plot.tsx';

interface Props {
  sweep: Sweep;
  q: number;
  onPick(q: number): void;
}

const TITLE = 'Distance from the continuous mechanism';

export function DistancePlot({ sweep, q, onPick }: Props) {
  const [numbers] = useSetting('numbers');
  const drawing = useMemo(
    (): Drawing => ({
      title: TITLE,
      onScreen: (box) => distancePlot({ sweep, numbers }, box, q),
      inFile: (box) => distancePicture({ sweep, numbers }, box, TITLE),
    }),
    [sweep, numbers, q],
  );
  const exact = sweep.filter(({ distance }) => isZero(distance)).map((point) => point.q);
  const where = exact.length > 0 ? `at q = ${exact.join(', ')}` : 'nowhere';
  return (
    <Plot
      drawing={drawing}
      label={`Distance from the undivided lottery, for q up to ${sweep.length}. It is 0 ${where}.`}
      onPress={(x, box) => onPick(qAt({ sweep, numbers }, box, x))}
    />
  );
}
