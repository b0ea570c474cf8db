import { boston } from './boston.ts';
import { daStb } from './da-stb.ts';
import { da } from './da.ts';
import type { Mechanism } from './mechanism.ts';
import { probabilisticBoston } from './probabilistic-boston.ts';
import { ps } from './ps.ts';
import { randomBoston } from './random-boston.ts';
import { rsd } from './rsd.ts';
import { sd } from './sd.ts';
import { ttc } from './ttc.ts';

export const RIVALS: Mechanism[] = [
  da,
  daStb,
  ps,
  sd,
  rsd,
  boston,
  randomBoston,
  probabilisticBoston,
  ttc,
];
