// What people call things in English headings, sheet names and dictionary keys. This is second
// evidence: a column is judged by its cells first (docs/tables.md).

import type { Side } from '../../core/problem.ts';
import { slipsBetween } from '../names.ts';

const AGENT =
  'agent|student|pupil|applicant|candidate|participant|respondent|resident|doctor|suitor|proposer|voter|person|employee|worker|man|men';
const OBJECT =
  'object|school|project|course|hospital|college|house|room|topic|item|program|programme|seminar|reviewer|woman|women';
const CHOICE = 'choices?|pref(?:erence)?s?|rank(?:ing|ed)?|priorit(?:y|ies)|wish(?:es)?|picks?';
const ASIDE =
  'timestamp|time|date|e ?mail|phone|comments?|notes?|remarks?|why|reason|age|gender|year|gpa|grade|total|sum|average|id';
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

const anywhere = (words: string) => new RegExp(`\\b(?:${words})\\b`);
const alone = (words: string) => new RegExp(`^(?:${words})$`);
const titled = (nouns: string) => alone(`(?:${nouns})s?(?: ?(?:name|id|no|number|code|title))?`);

const HEADINGS = {
  agents: titled(AGENT),
  objects: titled(OBJECT),
  name: /^(?:(?:what is )?your |full |user ?)*names?$/,
  partOfName: alone('(?:first|last|given|family|sur|fore) ?name'),
  identifier: alone('id|code|title|(?:your )?e ?mail(?: address)?'),
  id: /\bid$/,
  demand: alone('demands?'),
  capacity: alone(
    `(?:(?:max|maximum|total|available|number of|no of|num|${OBJECT}) )?(?:capacity|capacities|cap|seats|places|spaces|spots|slots|quotas?|supply|size|copies)(?: available)?|max(?:imum)? (?:${AGENT})s`,
  ),
  // Beside a list of objects it is their capacity. Anywhere else it may be someone's name.
  maximum: alone('max|maximum'),
  total: alone('(?:grand )?totals?|sum|average'),
  list: anywhere(CHOICE),
  onlyList: alone(CHOICE),
  aside: anywhere(ASIDE),
  onlyAside: alone(ASIDE),
  noChoice: alone(
    `no (?:(?:other|more|further) )?(?:${CHOICE}|opinion|answer)|not (?:interested|applicable)|(?:i )?don t (?:mind|care)`,
  ),
  negation: /^(?:no|not|none|any|anything|other|nothing|whatever)\b/,
};

/** `studentPrefs`, `Student_prefs` and `Student prefs:` all become `student prefs`. */
const wordsOf = (text: string): string =>
  text
    .slice(0, 300)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/([a-z])(\d)/gi, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

export const says = (heading: string, ...kinds: (keyof typeof HEADINGS)[]): boolean => {
  const words = wordsOf(heading);
  return kinds.some((kind) => HEADINGS[kind].test(words));
};

/** Whose lists a sheet, file or dictionary holds, going by the first telling word of its name. */
export function roleOfName(name: string): Side | null {
  const words = wordsOf(name);
  if (/\b(priorit|capacit)/.test(words)) return 'objects';
  const noun = anywhere(`(?:(${AGENT})|${OBJECT})s?`).exec(words);
  if (noun) return noun[1] ? 'agents' : 'objects';
  return anywhere(`${CHOICE}|responses`).test(words) ? 'agents' : null;
}

const ORDINAL = anywhere(`(\\d+) ?(?:st|nd|rd|th)|(${ORDINALS.join('|')}|top)`);
const NUMBERED = anywhere(`(?:${CHOICE}) (?:no |number )?(\\d+)|(\\d+) (?:${CHOICE})`);

/** Whatever gives a position has one of these in it. Most cells have none. */
const HINT = new RegExp(`st|nd|rd|th|top|${CHOICE}`, 'iu');

/** 2 for "2nd", "Second choice" or "pref_2"; null for "Second name" or a plain 2. */
export function positionIn(heading: string): number | null {
  if (!HINT.test(heading)) return null;
  // A form puts its question first, and then in brackets what this column is.
  const words = wordsOf(heading.slice(heading.endsWith(']') ? heading.lastIndexOf('[') + 1 : 0));
  const ordinal = ORDINAL.exec(words);
  if (ordinal && (ordinal[0] === words || HEADINGS.list.test(words))) {
    return ordinal[1] ? Number(ordinal[1]) : Math.max(ORDINALS.indexOf(ordinal[2]) + 1, 1);
  }
  const numbered = NUMBERED.exec(words);
  return numbered && Number(numbered[1] ?? numbered[2]);
}

/** What is left of a heading without its place in the list: "morning choice" of "Morning choice 2". */
export const withoutPosition = (heading: string): string =>
  wordsOf(heading)
    .split(' ')
    .filter((word) => !/^(?:\d+|st|nd|rd|th|top)$/.test(word) && !ORDINALS.includes(word))
    .join(' ');

/** Whether a heading is about the side, as "Project" and "tutor_project_id" are about objects. */
export const mentions = (heading: string, side: Side): boolean =>
  anywhere(`(?:${side === 'agents' ? AGENT : OBJECT})s?`).test(wordsOf(heading));

/** Whether a heading could be a slip for that of this place in a list, as "eight_choice" is for 8. */
export const resemblesPlace = (heading: string, place: number): boolean =>
  wordsOf(heading)
    .split(' ')
    .some(
      (word) =>
        Number(/\d+/.exec(word)) === place ||
        slipsBetween(word, ORDINALS[place - 1] ?? '') < Infinity,
    );
