import { useMemo } from 'react';
import type { Problem } from '../../core/problem.ts';
import { type Two, readAxes } from '../../formats/links/lattice.ts';
import { useTask } from '../../state/task.ts';
import { checker } from '../../state/workers.ts';
import { type Point, type Stop, openingPins, pointOf, stopsWithin } from './stops.ts';

/** The fair allocations in the plane of two agents. */
export interface Region {
  axes: Two<number>;
  edges: Point[][];
  stops: Stop[];
  /** Where A, B and C start. */
  opening: Stop[];
}

/** `plane` is spelt as in a link. It is empty where the fair allocations lie on one line. */
export function useRegion(problem: Problem, source: string, plane: string) {
  const task = useTask(checker, 'outline', plane ? [source, plane] : null);
  const outline = task.latest;
  const region = useMemo((): Region | null => {
    const axes = readAxes(problem, plane);
    if (!outline || !axes) return null;
    const stops = stopsWithin(outline);
    return {
      axes,
      edges: outline.map((edge) => edge.map(pointOf)),
      stops,
      opening: openingPins(stops),
    };
  }, [problem, plane, outline]);
  return { task, region };
}
