import type { Command } from '../command.ts';
import { check } from './check.ts';
import { draw } from './draw.ts';
import { find } from './find.ts';
import { serve } from './serve.ts';
import { solve } from './solve.ts';

/** Every command, in the order of the help. */
export const COMMANDS: Command[] = [serve, solve, check, draw, find];
