import { afterEach, expect, test, vi } from 'vitest';
import { attemptKey, readAttempt, readPile, readStudent } from '../../../src/ui/homework/stored.ts';
import { exerciseUnder } from '../../support/exercise.ts';
import { caseProblem } from '../../support/problems.ts';

const assignment = { title: 'Week 1', kind: 'short' };
const { questions } = exerciseUnder(caseProblem('example-1'));

function holding(local, session = {}) {
  const storage = (items) => ({ getItem: (key) => items[key] ?? null });
  vi.stubGlobal('window', { localStorage: storage(local), sessionStorage: storage(session) });
}

afterEach(() => vi.unstubAllGlobals());

test('version 1 of what the browser keeps is read whole', () => {
  holding(
    {
      'deferred-consumption:homework:1:["Week 1","short"]:ana silva':
        '{"work":[[["0","1"],["1","0"]]],"entries":["2"]}',
    },
    {
      'deferred-consumption:student:1:["Week 1","short"]': '{"name":"Ana Silva"}',
      'deferred-consumption:marking:1': '{"pasted":"x","files":[{"name":"a.txt","text":"y"}]}',
    },
  );
  const { work, entries } = readAttempt(attemptKey(assignment, readStudent(assignment)), questions);
  expect([work.map((tries) => tries.join(' ')), entries]).toEqual([['0,1 1,0'], ['2']]);
  expect(readAttempt(attemptKey(assignment, 'Ben'), questions)).toEqual({ work: [] });
  expect(readPile()).toEqual({ pasted: 'x', files: [{ name: 'a.txt', text: 'y' }] });
});

test.each(['{', 'null', '{"work":[[["x"]]],"pasted":"","files":[null]}'])(
  '%s reads as nothing',
  (text) => {
    holding({ key: text }, { 'deferred-consumption:marking:1': text });
    expect([readAttempt('key', questions), readPile()]).toEqual([
      { work: [] },
      { pasted: '', files: [] },
    ]);
  },
);
