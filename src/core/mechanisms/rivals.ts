import { boston } from './boston.ts';
import { daStb } from './da-stb.ts';
import { da } from './da.ts';
import { dcPessimal } from './dc-pessimal.ts';
import { fda } from './fda.ts';
import type { Mechanism } from './mechanism.ts';
import { probabilisticBoston } from './probabilistic-boston.ts';
import { ps } from './ps.ts';
import { randomBoston } from './random-boston.ts';
import { rsd } from './rsd.ts';
import { sd } from './sd.ts';
import { ttc } from './ttc.ts';

export const RIVALS: Mechanism[] = [
  dcPessimal,
  da,
  daStb,
  ps,
  sd,
  rsd,
  fda,
  boston,
  randomBoston,
  probabilisticBoston,
  ttc,
];
