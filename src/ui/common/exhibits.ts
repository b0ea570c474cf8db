import { useEffect, useId } from 'react';
import { create } from 'zustand';
import type { Allocation } from '../../core/allocation.ts';
import type { Estimate } from '../../core/mechanisms/mechanism.ts';
import type { Problem } from '../../core/problem.ts';
import type { Box, FigureOptions } from '../../figure/canvas.ts';
import type { Picture } from '../../figure/picture.ts';
import type { Scene } from '../../figure/scene.ts';

/** A picture or matrix that is on screen, and so can be exported. */
export type Exhibit = { title: string } & (
  | { kind: 'bars'; problem: Problem; scene: Scene; options: FigureOptions }
  | { kind: 'drawing'; draw(box: Box): Picture }
  | { kind: 'matrix'; problem: Problem; allocation: Allocation; estimate?: Estimate }
);

export const useExhibits = create<Record<string, Exhibit>>(() => ({}));

/** Offers the exhibit to Export for as long as the component is shown. Memoize it. */
export function useExhibit(exhibit: Exhibit | null): void {
  const id = useId();
  useEffect(() => {
    if (!exhibit) return undefined;
    useExhibits.setState({ [id]: exhibit });
    return () => {
      const others = Object.entries(useExhibits.getState()).filter(([key]) => key !== id);
      useExhibits.setState(Object.fromEntries(others), true);
    };
  }, [id, exhibit]);
}
