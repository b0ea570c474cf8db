import { MECHANISMS } from '../core/mechanisms/list.ts';
import { MECHANISM_WORDS } from '../wording/mechanisms.ts';

export const HELP = `Usage
  deferred-consumption [--port N]            serve the app on 127.0.0.1 and print its address
  deferred-consumption solve FILE            print a mechanism's outcome; - is standard input
  deferred-consumption solve FILE TABLE...   the same, with tables of capacities and priorities
  deferred-consumption --help | --version

Solving
  --mechanism NAME        one of those below (default dc)
  --steps K               also print the first K steps of dc
  --seed N                fix the sample of a mechanism that has to be estimated
  --json                  print JSON instead of a table

Reading (FILE is problem text, CSV, TSV, XLSX, PrefLib or JSON)
  --format NAME           text, table, preflib or json, if it should not be detected
  --encoding NAME         a code page, such as windows-1250 or gbk
  --capacity N            one capacity for every object
  --last-tie-unacceptable drop the last tie of a list that names every object

Tables (each is worked out from the cells unless it is given)
  --sheet NAME            the sheet with the agents' preferences
  --shape NAME            rows, columns, grid or column-grid
  --numbers NAME          in a grid: ranks (lowest is best) or scores (highest is best)
  --header-row N          the row of headings, or 0 for none
  --name-columns LIST     headings or positions, such as "First,Last" or 2
  --columns LIST          the choices in order, or the grid, such as 3-7
  --demand-column COLUMN, --capacity-column COLUMN
  --objects-sheet NAME, --objects-shape, --objects-numbers, --objects-header-row,
  --objects-name-columns, --objects-columns
                          the same for a table of capacities and priorities
  --ignore-sheet NAME     leave a sheet out

Mechanisms
${MECHANISMS.map(({ name }) => `  ${name.padEnd(24)}${MECHANISM_WORDS[name].title}`).join('\n')}`;
