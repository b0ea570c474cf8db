import { describe, expect, test } from 'vitest';
import { complaint, csv, fixture, lists, read, warningsOf } from '../../support/reading.ts';

describe('PrefLib', () => {
  const SEMINARS = 'Games: an introduction > Logic > Art, modern';
  const text = String(fixture('current.toc').data);

  test.each(['current.toc', 'old.toc'])('%s, with or without its name', async (name) => {
    const expected = `1: ${SEMINARS} / 2: ${SEMINARS} / 3: Art, modern > Logic ~ Games: an introduction`;
    expect(lists(await read(fixture(name)))).toBe(expected);
    expect(lists(await read(fixture(name).data))).toBe(expected);
  });

  test('one capacity for all, and the last tie unacceptable', async () => {
    const problem = await read(text, { capacity: 2, lastTieUnacceptable: true });
    expect(problem.title).toBe('Seminars');
    expect(problem.objects.map(({ capacity }) => capacity)).toEqual([2, 2, 2]);
    expect(problem.agents.map(({ preferences }) => preferences.length)).toEqual([3, 3, 1]);
  });

  test('a tie that ends an incomplete list is a true one', async () => {
    const toi = csv('# NUMBER ALTERNATIVES: 4 / 1: 1,{2,3} / 1: 4', 'a.toi');
    expect(lists(await read(toi, { lastTieUnacceptable: true }))).toBe('1: 1 > 2 ~ 3 / 2: 4');
  });

  test('takes capacities from a table', async () => {
    const { objects } = await read([fixture('old.toc'), csv('course,seats / Logic,4')]);
    expect(objects.map(({ capacity }) => capacity)).toEqual([4, 1, 1]);
  });

  test('says what is wrong, and where', async () => {
    expect(await complaint(text.replace('2,1,3', '2,7'))).toBe(
      'Line 10, column 6: there is no alternative "7".',
    );
    expect(await complaint(text.replace('TYPE: toc', 'TYPE: wmd'))).toMatch(
      'only soc, soi, toc and toi',
    );
    expect(await warningsOf(text.replace('2: 2,1,3', ''))).toMatch(
      'says 3 voters, but the file has 1',
    );
  });
});
