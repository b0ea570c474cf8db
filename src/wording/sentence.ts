import type { Fraction } from '../core/numbers/exact.ts';
import { OUTSIDE, type Problem, type Ranking } from '../core/problem.ts';
import { type NumberStyle, showNumber } from './numbers.ts';

/** Prose in which agents, objects and numbers keep their identity, to be coloured and typeset. */
export type Sentence = Phrase[];
export type Phrase = string | { agent: number } | { object: number } | { value: Fraction };

type Insert = Phrase | Fraction | number | Sentence;

/** say`${{ agent }} holds ${share} of ${{ object }}.` */
export function say(words: TemplateStringsArray, ...inserts: Insert[]): Sentence {
  return words.flatMap((text, index) => [text, ...phrasesOf(inserts[index] ?? '')]).filter(Boolean);
}

function phrasesOf(insert: Insert): Sentence {
  if (Array.isArray(insert)) return insert;
  if (typeof insert !== 'object') return [String(insert)];
  return ['d' in insert ? { value: insert } : insert];
}

/** "x, y and z", cut short with a count when there are more than `most`. */
export function listed(items: Sentence[], most = 5): Sentence {
  const hidden = items.length - most + 1;
  const shown = hidden > 1 ? [...items.slice(0, most - 1), say`${hidden} others`] : items;
  return shown.flatMap((item, index) =>
    index === 0 ? item : [index === shown.length - 1 ? ' and ' : ', ', ...item],
  );
}

export const joined = (items: Sentence[], separator: string): Sentence =>
  items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));

/** The form of a verb that agrees with its subjects. */
export const agree = (subjects: unknown[], one: string, many: string): string =>
  subjects.length === 1 ? one : many;

/** Up to `most` agents by name, or more by their number. */
export const agentList = (agents: number[], most = 5): Sentence =>
  agents.length > most
    ? say`${agents.length.toLocaleString('en-US')} agents`
    : listed(
        agents.map((agent) => [{ agent }]),
        most,
      );

/** The same for objects. The outside option is never counted as one. */
export function objectList(objects: number[], most = 5): Sentence {
  const inside = objects.filter((object) => object !== OUTSIDE);
  const names =
    inside.length > most
      ? [say`${inside.length.toLocaleString('en-US')} objects`]
      : inside.map((object) => [{ object }]);
  return listed(
    inside.length < objects.length ? [...names, [{ object: OUTSIDE }]] : names,
    Infinity,
  );
}

/** "a > b ~ c", cut short after `most` names. */
export function spelled(
  ranking: Ranking,
  name: (index: number) => Phrase,
  most = Infinity,
): Sentence {
  const places = ranking.flatMap((tie) => tie.map((x, k) => [k > 0 ? ' ~ ' : ' > ', name(x)]));
  return [...places.slice(0, most).flat().slice(1), ...(places.length > most ? [' …'] : [])];
}

export const during = ({ from, to }: { from: Fraction; to: Fraction }): Sentence =>
  say`[${from},\u00a0${to}]`;

export const objectName = (problem: Problem, object: number): string =>
  object === OUTSIDE ? 'the outside option' : problem.objects[object].name;

export function plainText(problem: Problem, sentence: Sentence, style?: NumberStyle): string {
  const words = sentence.map((phrase) => {
    if (typeof phrase === 'string') return phrase;
    if ('value' in phrase) return showNumber(phrase.value, style).text;
    if ('agent' in phrase) return problem.agents[phrase.agent].name;
    return objectName(problem, phrase.object);
  });
  return words.join('');
}
