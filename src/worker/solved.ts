import { certifiedSchedule } from '../core/limit/outcome.ts';
import { toMarket } from '../core/market.ts';
import { problemOf, remembered } from './remembered.ts';
import { progress } from './serve.ts';

export const marketOf = remembered((source: string) => toMarket(problemOf(source)));
export const scheduleOf = remembered((source: string) =>
  certifiedSchedule(marketOf(source), progress),
);
