import { MECHANISMS } from '../core/mechanisms/list.ts';

export const HELP = `Usage
  deferred-consumption [--port N]     serve the app on 127.0.0.1 and print its address
  deferred-consumption solve FILE     print a mechanism's outcome; FILE may be - for standard input
  deferred-consumption --help | --version

Solving
  --mechanism NAME        one of those below (default dc)
  --steps K               also print the first K steps of dc
  --seed N                fix the sample of a mechanism that has to be estimated
  --json                  print JSON instead of a table

Mechanisms
${MECHANISMS.map(({ name, title }) => `  ${name.padEnd(24)}${title}`).join('\n')}`;
