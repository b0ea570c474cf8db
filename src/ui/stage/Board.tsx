import { type CSSProperties, type ReactNode, useMemo } from 'react';
import { useSettings, useShows } from '../../state/settings.ts';
import { usePlayback } from '../../state/stepping.ts';
import { Bars, type BarsProps } from '../bars/Bars.tsx';
import { Legend } from '../bars/Legend.tsx';
import { useIsEditorAway, useIsNarrow } from '../common/use-fit.ts';
import { hasMany } from './plan.ts';
import { Telling } from './Telling.tsx';

/** The stage's bars with their legend, less what the link hides. `tools` end the legend's line. */
export function Board({ tools, scene, ...bars }: BarsProps & { tools?: ReactNode }) {
  const [demand, cutoffs, legend] = [useShows('demand'), useShows('cutoffs'), useShows('legend')];
  const magnify = useSettings((settings) => settings.magnify !== 'off');
  // Nobody scrolls on a projector, and on a phone the page does. A whole class cannot help it.
  const isNarrow = useIsNarrow();
  const mustFit = (useIsEditorAway() || isNarrow) && !hasMany(bars.problem);
  const speed = usePlayback((playback) => playback.speed);
  const shown = useMemo(
    () => ({
      ...scene,
      demand: demand ? scene.demand : undefined,
      cutoffs: cutoffs ? scene.cutoffs : undefined,
    }),
    [scene, demand, cutoffs],
  );
  return (
    <div className="picture" style={{ '--speed': speed } as CSSProperties}>
      <Bars
        {...bars}
        scene={shown}
        magnify={magnify}
        folds={mustFit ? 'any' : 'resting'}
        caption={(keys) => (
          <Telling className="caption">
            {legend && <Legend keys={keys} />}
            {tools}
          </Telling>
        )}
      />
    </div>
  );
}
