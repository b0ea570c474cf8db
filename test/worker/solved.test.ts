import { readFileSync, readdirSync } from 'node:fs';
import { afterAll, expect, test, vi } from 'vitest';
import { certifiedSchedule } from '../../src/core/limit/outcome.ts';
import { connect } from '../../src/worker/connect.ts';
import { marketOf, packSchedule, unpackSchedule } from '../../src/worker/solved.ts';
import { workerScript } from '../support/workers.ts';

const classroom = (name) => readFileSync(`test/classroom/${name}`, 'utf8');

afterAll(() => vi.unstubAllGlobals());

test('a packed schedule unpacks to itself', () => {
  const files = readdirSync('test/classroom').filter((name) => name.endsWith('.txt'));
  for (const text of [...files.map(classroom), '1: a\n2: a\n3:']) {
    const schedule = certifiedSchedule(marketOf(text));
    expect(unpackSchedule(marketOf(text), packSchedule(schedule))).toEqual(schedule);
  }
});

test('DC is solved once for a problem, whichever workers ask', async () => {
  const scripts = [
    workerScript(() => import('../../src/worker/run.worker.ts')),
    workerScript(async () => {
      const { mechanismResult } = await import('../../src/worker/results.ts');
      (await import('../../src/worker/answer.ts')).answerCalls({ outcome: mechanismResult });
    }),
  ];
  const solves = () => scripts.map(({ log }) => log.replies.filter((x) => x.schedule).length);
  const shares = async (connection, text) =>
    (await connection.call('outcome', [text, 'dc'])).allocation.map((row) => [...row].join());
  const [one, other] = scripts.map((script) => connect(script));

  const pupils = classroom('six-pupils.txt');
  expect(await shares(one, pupils)).toEqual(await shares(other, pupils));
  expect(solves()).toEqual([1, 0]);
  expect(await shares(other, '1: a\n2: a')).toEqual(['0,0.5', '0,0.5']);
  expect(await shares(one, '1: a\n2: a')).toEqual(['0,0.5', '0,0.5']);
  expect(solves()).toEqual([1, 1]);
});
