import { eps } from './eps.ts';
import { eta } from './eta.ts';
import type { Mechanism } from './mechanism.ts';
import { psHeo } from './ps-heo.ts';
import { psKojima } from './ps-kojima.ts';
import { stablePs } from './stable-ps.ts';

export const BY_DIVISION: Mechanism[] = [eps, stablePs, eta, psHeo, psKojima];
