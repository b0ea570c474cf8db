// Plays the guess and the exact method against each other, and counts the guess's failures.
// Usage: npm run build:lib && node bench/stress.js [first seed]
import process from 'node:process';
import { isCertified } from '../lib/core/limit/certificate.js';
import { demandAt } from '../lib/core/limit/cutoffs.js';
import { exactMethod } from '../lib/core/limit/exact-method.js';
import { guess } from '../lib/core/limit/guess/guess.js';
import { certifiedFrom } from '../lib/core/limit/outcome.js';
import { range } from '../lib/core/lists.js';
import { UNACCEPTABLE, toMarket } from '../lib/core/market.js';
import { seeded } from '../lib/core/numbers/seeded.js';
import { printTable } from './measure.js';
import { PROBLEMS } from './problems.js';

const FIRST_SEED = Number(process.argv[2] ?? 1);
const STALLED = 2000;

/** Markets of every awkward kind, with `least` to `most` agents. */
const awkward = (least, most) => (seed) => {
  const { below } = seeded(seed);
  const agents = least + below(most - least + 1);
  const kind = ['square', 'seats', 'ragged', 'mirrored'][below(4)];
  const ragged = kind === 'ragged';
  const seats = kind === 'seats' ? 2 + below(3) : 1;
  const objects = range(ragged ? 1 + below(most) : Math.ceil(agents / seats));
  const classes = [1, 2, 2, 2, 3, 3, 4, agents][below(8)];
  const agreement = below(3);
  const quality = objects.map(() => agreement * below(100));
  const lists = range(agents).map(() => {
    const worth = quality.map((common) => common + below(100));
    const length = ragged && below(2) ? below(objects.length + 1) : objects.length;
    return objects.toSorted((a, b) => worth[b] - worth[a]).slice(0, length);
  });
  // Objects that favour those who like them least make for long chains of rejections.
  const contrary = below(4) === 0;
  const levels = lists.map((list) =>
    list.map((_, rank) => {
      if (ragged && below(12) === 0) return UNACCEPTABLE;
      const opposed = Math.floor(((list.length - 1 - rank) * classes) / list.length);
      return contrary && below(3) ? opposed : below(classes);
    }),
  );
  // With a twin for each agent and object, every cut-off is tied with another.
  const half = kind === 'mirrored' ? agents >> 1 : 0;
  for (const agent of range(half)) {
    lists[half + agent] = lists[agent].map((a) => (a < 2 * half ? (a + half) % (2 * half) : a));
    levels[half + agent] = levels[agent];
  }
  const capacities = objects.map(() => (ragged ? [0, 1, 1, 1, 1, 2, 2, 3][below(8)] : seats));
  return { lists, levels, capacities };
};

const same = (x, y) =>
  x.intervals.length === y.intervals.length &&
  x.intervals.every(({ object, to }, index) => {
    const other = y.intervals[index];
    return object === other.object && to * y.unit === other.to * x.unit;
  });

function stress([name, marketFor, count, compare]) {
  let [failures, mostRounds] = [0, 0];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
    const market = marketFor(seed);
    const guessed = guess(market);
    if (!isCertified(market, demandAt(market, guessed.limit))) failures++;
    const outcome = certifiedFrom(market, guessed);
    if (!compare) continue;
    const unaided = exactMethod(market, (round) => {
      if (round > STALLED) throw new Error(`The exact method stalls on ${name}, seed ${seed}.`);
      mostRounds = Math.max(mostRounds, round);
    });
    if (!same(outcome, unaided)) throw new Error(`The routes differ on ${name}, seed ${seed}.`);
  }
  return [name, count.toLocaleString('en-US'), failures, compare ? mostRounds : 'not run'];
}

const benchmark = (name, count) => [name, (seed) => toMarket(PROBLEMS[name](seed)), count, false];

printTable(
  ['Problems', 'Count', 'Failed guesses', 'Most rounds of the exact method alone'],
  [
    ['Awkward, 2 to 12 agents', awkward(2, 12), 50_000, true],
    ['Awkward, 13 to 40 agents', awkward(13, 40), 3000, true],
    ['Awkward, 41 to 300 agents', awkward(41, 300), 500, false],
    benchmark('200×200, three classes', 200),
    benchmark('200×200, all tied', 200),
    benchmark('1,000×50, capacity 20, four classes', 200),
    benchmark('10,000×100 district, lists of 12', 50),
  ].map(stress),
);
