import type { Mechanism } from './mechanism.ts';

export const RIVALS: Mechanism[] = [];
