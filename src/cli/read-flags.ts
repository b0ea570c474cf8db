// The flags that say how to read the input. Every command that takes a file has them.

export const READ_FLAGS = {
  format: { type: 'string' },
  encoding: { type: 'string' },
  capacity: { type: 'string' },
  'last-tie-unacceptable': { type: 'boolean' },
  sheet: { type: 'string' },
  shape: { type: 'string' },
  numbers: { type: 'string' },
  'header-row': { type: 'string' },
  'name-columns': { type: 'string' },
  columns: { type: 'string' },
  'demand-column': { type: 'string' },
  'objects-sheet': { type: 'string', multiple: true },
  'objects-shape': { type: 'string' },
  'objects-numbers': { type: 'string' },
  'objects-header-row': { type: 'string' },
  'objects-name-columns': { type: 'string' },
  'objects-columns': { type: 'string' },
  'capacity-column': { type: 'string' },
  'ignore-sheet': { type: 'string', multiple: true },
} as const;

export const READ_HELP = `Reading (FILE is problem text, CSV, TSV, XLSX, PrefLib or JSON)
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
  --ignore-sheet NAME     leave a sheet out`;
