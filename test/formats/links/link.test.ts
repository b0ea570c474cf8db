import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomProblem } from '../../../src/core/random-problem.ts';
import { InputError } from '../../../src/formats/input-error.ts';
import { parseLink, printLink } from '../../../src/formats/links/link.ts';
import { pack, unpack } from '../../../src/formats/links/pack.ts';
import { printProblem } from '../../../src/formats/text/print.ts';

function open(fragment) {
  const link = parseLink(fragment);
  return 'packed' in link ? { ...unpack(link.packed), settings: link.settings } : link;
}

// Released links. They must open like this for ever.
const VERSION_1 =
  '#step=3&beat=choose&dc1=CxFaXyn331Ms6UFD8Z0k96EvrUq4IvX98yIBY3RlHYEDhe6nYCWC0ggJAtT9jTY7cRD9th35jdVEC1fvqxg31tF8YMg7ng4SAQ1dERhmXGBIdEgK2tYhBD';

test('a version 1 link opens', () => {
  expect(open(VERSION_1)).toEqual({
    text: 'title: Zoë’s\nagents\n1: a > b\n2: a\n',
    notes: { 1: 'Ask first.' },
    settings: { step: '3', beat: 'choose' },
  });
  expect(open('#example-2&step=9')).toEqual({ name: 'example-2', settings: { step: '9' } });
});

test('any work and settings come back whole, in characters that mail leaves alone', () => {
  const text = fc.string({ unit: 'binary' });
  const record = (keys) => fc.dictionary(keys, text.filter(Boolean), { noNullPrototype: true });
  const keys = fc.constantFrom('step', 'matrix', 'seed');
  fc.assert(
    fc.property(text, record(fc.nat().map(String)), record(keys), (text, notes, settings) => {
      const fragment = printLink({ packed: pack({ text, notes }), settings });
      expect(fragment).toMatch(/^#[a-z\d&=%-]*[a-z\d]$/i);
      expect(open(fragment)).toEqual({ text, notes, settings });
    }),
  );
});

test('a link that is cut or has any character of its problem changed is refused', () => {
  const start = VERSION_1.indexOf('dc1=');
  for (let at = start; at < VERSION_1.length; at++) {
    expect(() => open(VERSION_1.slice(0, at))).toThrow(/damaged or cut off/);
    const other = VERSION_1[at] === 'x' ? 'y' : 'x';
    expect(() => open(VERSION_1.slice(0, at) + other + VERSION_1.slice(at + 1))).toThrow(
      InputError,
    );
  }
});

test('no fragment throws anything but an InputError', () => {
  fc.assert(
    fc.property(fc.constantFrom('#', '#dc1=', '#a=%'), fc.string(), (start, rest) => {
      try {
        return typeof open(start + rest).settings === 'object';
      } catch (error) {
        return error instanceof InputError;
      }
    }),
  );
});

test('a link from a later format, or past the size limit, says so', () => {
  expect(() => open('#dc2=abc')).toThrow(/newer release/);
  expect(() => unpack(pack({ text: 'a'.repeat(20_000_001), notes: {} }))).toThrow(/20 MB/);
});

test('a 10×10 problem fits in 1,000 characters', () => {
  const settings = { seed: 5, agents: 10, objects: 10, classes: 10, capacity: 1, listLength: 10 };
  expect(pack({ text: printProblem(randomProblem(settings)), notes: {} }).length).toBeLessThan(700);
});
