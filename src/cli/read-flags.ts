// The flags that say how to read the input. Every command that takes a file has them.

const TEXT = { type: 'string' } as const;
const TEXTS = { type: 'string', multiple: true } as const;

export const READ_FLAGS = {
  format: TEXT,
  encoding: TEXT,
  capacity: TEXT,
  'last-tie-unacceptable': { type: 'boolean' },
  'break-ties': TEXT,
  unlisted: TEXT,
  priority: TEXT,
  sheet: TEXT,
  'objects-sheet': TEXTS,
  'ignore-sheet': TEXTS,
  table: TEXTS,
  shape: TEXT,
  numbers: TEXT,
  ratings: TEXT,
  blank: TEXTS,
  lists: TEXT,
  repeated: TEXT,
  'header-row': TEXT,
  'name-columns': TEXT,
  columns: TEXT,
  'ignore-columns': TEXT,
  'ignore-rows': TEXT,
  'demand-column': TEXT,
  'capacity-row': TEXT,
  'objects-shape': TEXT,
  'objects-numbers': TEXT,
  'objects-header-row': TEXT,
  'objects-name-columns': TEXT,
  'objects-columns': TEXT,
  'capacity-column': TEXT,
} as const;

export const READ_HELP = `Reading (FILE is problem text, CSV, TSV, XLSX, PrefLib, JSON or Python)
  --format NAME           text, table, preflib or json, if it should not be detected
  --encoding NAME         a code page, such as windows-1250 or gbk
  --capacity N            one capacity for every object
  --priority COLUMN:BEST  a priority at every object, such as GPA:highest,Lottery:lowest
  --unlisted NAME         agents whom an object does not list: last or unacceptable
  --last-tie-unacceptable drop the last tie of a list that names every object
  --break-ties SEED       break agents' ties by lottery; "listed" follows the objects' order

Tables (each is worked out from the cells unless it is given)
  --sheet NAME            the sheet with the agents' preferences
  --shape NAME            rows, columns, grid, column-grid or long
  --numbers NAME          ranks (lowest is best) or scores (highest is best)
  --ratings LIST          words used as ratings, best first, such as "Ideal > Possible > none"
  --blank TEXT            a text that stands for an empty cell, such as 0
  --lists NAME            ranked, or tied where the choices were ticked
  --repeated NAME         rows with one name: last (the last answer counts) or different
  --header-row N          the row of headings, or 0 for none
  --name-columns LIST     headings or positions, such as "First,Last" or 2
  --columns LIST          the choices in order, or the grid, such as 3-7
  --ignore-columns LIST, --ignore-rows LIST
  --demand-column COLUMN, --capacity-row N
  --objects-sheet NAME, --objects-shape, --objects-numbers, --objects-header-row,
  --objects-name-columns, --objects-columns, --capacity-column
                          the same for a table of capacities and priorities
  --ignore-sheet NAME     leave a sheet out
  --table NAME:FLAG=VALUE a flag for one sheet or file, such as rooms.csv:capacity-column=3`;
