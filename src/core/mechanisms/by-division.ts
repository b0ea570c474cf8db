import type { Mechanism } from './mechanism.ts';

export const BY_DIVISION: Mechanism[] = [];
