// Reads sentences as a student does: from their words alone. A reading pairs a form of words with
// what must be true if they are said. Words that no reading knows fail too, so a new sentence
// needs a new reading.
import Fraction from 'fraction.js';
import { OUT, length } from './model.ts';

const spell = (phrase) => {
  if (typeof phrase === 'string') return phrase.replaceAll('\u00a0', ' ');
  if ('value' in phrase) return `{${phrase.value.toFraction()}}`;
  if ('agent' in phrase) return `@${phrase.agent}`;
  return phrase.object === OUT ? 'the outside option' : `#${phrase.object}`;
};

const fraction = (text) => new Fraction(text.slice(1, -1));
const sameSet = (x, y) => x.length === y.length && x.every((item) => y.includes(item));

/** Some agents or objects, named or counted. `are` says whether they are just these. */
function group(text) {
  const named = [...text.matchAll(/[@#](\d+)|the outside option/g)].map(([, k]) =>
    Number(k ?? OUT),
  );
  const counted = Number(/^\d+/.exec(text)?.[0] ?? 0);
  const are = (some) =>
    some.length === named.length + counted &&
    (counted ? named.every((x) => some.includes(x)) : sameSet(some, named));
  return { named, are };
}

// What can stand in a form of words: its pattern, and what the reading is given for it.
const slot = (pattern, value) => ({ pattern, value });
const list = (one) => `${one}(?:(?:, ${one})* and ${one})?`;
export const AGENT = slot('@\\d+', (text) => Number(text.slice(1)));
export const OBJECT = slot('#\\d+|the outside option', (text) => group(text).named[0]);
export const AGENTS = slot(`${list('@\\d+')}|\\d+ agents`, group);
export const OBJECTS = slot(list('(?:#\\d+|\\d+ objects|the outside option)'), group);
export const VALUE = slot('\\{[\\d/]+\\}', fraction);
export const NUMBER = slot('\\d+(?:\\.\\d+)?', Number);
export const WORDS = slot('[^.]+?', String);
export const SPAN = slot(`\\[${VALUE.pattern}, ${VALUE.pattern}\\]|${VALUE.pattern}`, (text) => {
  const [from, to] = text.match(/\{.*?\}/g).map(fraction);
  return (piece) =>
    to ? from.equals(piece.from) && to.equals(piece.to) : from.equals(length(piece));
});

const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
/** Words that mean the same, such as a verb's two numbers. */
export const either = (...words) => ({ pattern: words.map(escaped).join('|') });
/** Words that may be left out. The reading is told whether they were there. */
export const maybe = (words) => slot(`(?:${escaped(words)})?`, Boolean);

/** reading`${OBJECT} has no capacity.`((facts, object) => …) */
export function reading(words, ...slots) {
  const source = words
    .map((text, k) => {
      const { pattern, value } = slots[k] ?? {};
      return escaped(text) + (pattern ? `(${value ? '' : '?:'}${pattern})` : '');
    })
    .join('');
  const values = slots.filter(({ value }) => value);
  return (isTrue) => ({
    words: words.join('…'),
    start: new RegExp(`^${source}(?: |$)`),
    whole: new RegExp(`^${source}$`),
    check: (facts, match) => isTrue(facts, ...values.map(({ value }, k) => value(match[k + 1]))),
  });
}

/** The readings that have been used, so that a test can tell that its problems reach them all. */
export const used = new Set();

/** Whether the whole of a clause has a reading, and is true by it. */
export function holds(readings, clause, facts) {
  const found = readings.find(({ whole }) => whole.test(clause));
  used.add(found);
  return Boolean(found?.check(facts, found.whole.exec(clause)));
}

export function expectTrue(readings, sentence, facts) {
  const text = sentence.map(spell).join('');
  if (text === '') throw new Error('An empty sentence');
  for (let rest = text; rest !== '';) {
    const found = readings.find(({ start }) => start.test(rest));
    if (!found) throw new Error(`No reading of "${rest}"`);
    const match = found.start.exec(rest);
    if (!found.check(facts, match)) throw new Error(`False: "${match[0]}" in "${text}"`);
    used.add(found);
    rest = rest.slice(match[0].length);
  }
}
