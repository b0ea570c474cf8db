import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../../src/core/lists.ts';
import { seeded } from '../../../../src/core/numbers/seeded.ts';
import { InputError } from '../../../../src/formats/input-error.ts';
import { readProblem } from '../../../../src/formats/read/read.ts';
import { columnLetters } from '../../../../src/formats/read/tables/table.ts';
import { lists } from '../../../support/reading.ts';

const RUNS = Number(process.env.COLUMN_RUNS ?? 150);
const AGENTS = 'Ada Bo Cy Dara Eli Fay Gus Hana Ivo Jo Kai Lea'.split(' ');
const OBJECTS = 'Optics Chess Rowing Choir Pottery Judo Logic Drama'.split(' ');
const LANGUAGES = [
  { name: 'Name', choice: (n) => `Choice ${n}`, object: 'Project', rank: 'Rank' },
  { name: 'Student', choice: (n) => `pref_${n}`, object: 'Topic', rank: 'Preference' },
  { name: 'Élève', choice: (n) => `Vœu ${n}`, object: 'Sujet', rank: 'Rang' },
  { name: '氏名', choice: (n) => `第${n}希望`, object: '課題', rank: '順位' },
];
const HEADINGS = [
  'Notes',
  'Year',
  'Extra',
  'Bemerkung',
  'Reserva',
  '備考',
  'eight_choice',
  'Q7',
  'Zusatz 1',
  'Name',
  'Rank',
  'ID',
];

/** What a further column may hold, by the agent's number. */
const CELLS = {
  numbers: (_, random) => String(1 + random.below(3)),
  ids: (at) => String(23_000 + 7 * at),
  grades: (_, random) => `${2 + random.below(2)}.${1 + random.below(9)}`,
  times: (at) => `2025-01-02 10:${10 + at}`,
  addresses: (at) => `u${at}@example.org`,
  surnames: (at) => `${AGENTS[at]}sson`,
  classes: (_, random) => ['5a', '5b'][random.below(2)],
  answers: (_, random) => ['Ja', 'Nein'][random.below(2)],
  comments: (_, random) => ['', '', 'thanks', 'see you on Monday'][random.below(4)],
  objects: (_, random) => OBJECTS[random.below(OBJECTS.length)],
  nothing: () => '',
};

/** A table as columns, each with its heading first, and the agent of each row. */
function tableOf({ shape, language, size, length, seed }) {
  const random = seeded(seed);
  const choices = range(size).map(() =>
    random.shuffle(OBJECTS.slice(0, length + 2)).slice(0, length),
  );
  const owners = shape === 'long' ? choices.flatMap((list, at) => list.map(() => at)) : range(size);
  const body = {
    rows: range(length).map((at) => [language.choice(at + 1), ...choices.map((list) => list[at])]),
    grid: OBJECTS.slice(0, length + 2).map((x) => [
      x,
      ...choices.map((list) => list.indexOf(x) + 1 || ''),
    ]),
    long: [
      [language.object, ...choices.flat()],
      [language.rank, ...choices.flatMap((list) => list.map((_, at) => at + 1))],
    ],
  };
  const meant = choices.map((list, at) => `${AGENTS[at]}: ${list.join(' > ')}`).join(' / ');
  return {
    columns: [[language.name, ...owners.map((at) => AGENTS[at])], ...body[shape]],
    owners,
    meant,
  };
}

async function outcomeOf(columns) {
  const data = columns[0].map((_, row) => columns.map((cells) => cells[row]).join()).join('\n');
  try {
    const { problem, warnings, leftOut = [] } = await readProblem({ name: 'a.csv', data });
    return { data, result: lists(problem), said: warnings.join('\n'), leftOut };
  } catch (error) {
    if (error instanceof InputError) return { data, result: null, said: error.message };
    throw error;
  }
}

const plans = fc.record({
  shape: fc.constantFrom('rows', 'grid', 'long'),
  language: fc.constantFrom(...LANGUAGES),
  size: fc.integer({ min: 4, max: AGENTS.length }),
  length: fc.integer({ min: 3, max: 5 }),
  seed: fc.noBias(fc.nat()),
});
const place = fc.noBias(fc.nat(99));
const heading = fc.constantFrom(...HEADINGS);

/** Each change alters the table, and gives the place of the column that it concerns. */
const CHANGES = {
  adding: fc
    .tuple(place, heading, fc.constantFrom(...Object.keys(CELLS)))
    .map(([to, text, kind]) => (table, seed) => {
      const random = seeded(seed);
      const cells = AGENTS.map((_, at) => CELLS[kind](at, random));
      const at = to % (table.columns.length + 1);
      table.columns.splice(at, 0, [text, ...table.owners.map((owner) => cells[owner])]);
      return at;
    }),
  renaming: fc.tuple(place, heading).map(([which, text]) => (table) => {
    const at = which % table.columns.length;
    // In a grid the heading is the object's name.
    table.renamed = table.meant.replaceAll(table.columns[at][0], text);
    table.columns[at][0] = text;
    return at;
  }),
  reordering: fc.tuple(place, place).map(([from, to]) => ({ columns }) => {
    const at = to % columns.length;
    columns.splice(at, 0, ...columns.splice(from % columns.length, 1));
    return at;
  }),
};

test.each(Object.keys(CHANGES))(
  '%s a column gives the same problem, or a message that names it',
  async (kind) => {
    let same = 0;
    await fc.assert(
      fc.asyncProperty(plans, CHANGES[kind], async (plan, change) => {
        const table = tableOf(plan);
        const at = change(table, plan.seed + 1);
        const { data, result, said, leftOut } = await outcomeOf(table.columns);
        if (result === table.meant || result === table.renamed) return void same++;
        // A column that is renamed "Year", and shares no cell with the choices, is only named as left out.
        expect(`${said} ${kind === 'renaming' ? leftOut : ''}`, `${data}\n=> ${result}`).toMatch(
          new RegExp(`(column|cell) ${columnLetters(at)}(?![a-z])|"${table.columns[at][0]}"`),
        );
      }),
      { numRuns: RUNS },
    );
    // A reader that always asked would pass the above.
    expect(same).toBeGreaterThan(RUNS * 0.75);
  },
);

test('a plain table is read as it is meant, with no question', async () => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const { columns, meant } = tableOf(plan);
      const { data, result, said } = await outcomeOf(columns);
      expect(result, `${data}\n${said}`).toBe(meant);
    }),
    { numRuns: RUNS },
  );
});
