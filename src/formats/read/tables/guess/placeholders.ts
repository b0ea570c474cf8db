// Answers such as "No preference", which stand where a choice would and are no object.
import { quoted } from '../../../input-error.ts';
import { LIMITS } from '../../../limits.ts';
import type { List } from '../../../listing.ts';
import type { Word } from '../../../outline.ts';
import { isSlip } from '../../../slips.ts';
import { says } from '../../vocabulary.ts';
import { keyOf, templateOf } from '../cells.ts';
import type { Doubt, TableOptions } from '../layout.ts';

type Sample = { list: List; names: string[] }[];

interface Use {
  word: Word;
  /** How many lists have it, and in how many it comes twice. */
  lists: number;
  twice: number;
  /** Whether some list goes on to another name after it. */
  isFollowed: boolean;
  isFirst: boolean;
}

const MOST_SUSPECTS = 3;

/**
 * In any language, a placeholder only ever ends a list. It does so too often for chance, or several
 * times in one, or where all the other names would just fill a list, or as the one in lower case.
 */
function placeholdersIn(sample: Sample, isRanked: boolean): Word[] {
  const uses = new Map<string, Use>();
  let longest = 0;
  for (const { list, names } of sample) {
    longest = Math.max(longest, names.length);
    names.forEach((text, at) => {
      if (!uses.has(text)) {
        const word = {
          text,
          get place() {
            return list.placeOf(at);
          },
        };
        uses.set(text, { word, lists: 0, twice: 0, isFollowed: false, isFirst: false });
      }
      const use = uses.get(text)!;
      if (names[at - 1] === text) use.twice += Number(names[at - 2] !== text);
      else use.lists++;
      use.isFollowed ||= at + 1 < names.length && names[at + 1] !== text;
      use.isFirst ||= at === 0;
    });
  }
  if (uses.size > LIMITS.objects) return [];
  const templates = [...uses.keys()].map(templateOf);
  const uncapitalized = [...uses.keys()].filter((text) => !/^\p{Lu}/u.test(text));
  const isSuspect = ({ word, lists, twice, isFollowed, isFirst }: Use, at: number) => {
    // "Project 7" among "Project 1" and "Project 2", or "c" among "a" and "b", is an object.
    const isLikeOthers =
      templates.indexOf(templates[at]) !== templates.lastIndexOf(templates[at]) ||
      /^[a-z\d]$/i.test(word.text);
    if (isFollowed || isLikeOthers) return false;
    const isRankedByAll = lists === sample.length && uses.size === longest;
    const isTooOften =
      !isFirst &&
      !isRankedByAll &&
      lists > 1 &&
      uses.size / longest ** lists < (lists * 2 > sample.length ? 1 / 2 : 1 / 20);
    // But for this one name, there would be just as many objects as choices.
    const isOneTooMany =
      !isFirst && longest > 2 && uses.size === longest + 1 && lists * 2 < sample.length;
    const isTyped =
      uses.size > 3 && uncapitalized.length === 1 && /^\p{Ll}\P{Lu}*$/u.test(word.text);
    return (
      twice > 0 ||
      (isRanked && (isTooOften || isOneTooMany || isTyped)) ||
      says(word.text, 'negation')
    );
  };
  // A mistyped name gets a message of its own.
  const isMistyped = ({ word, lists }: Use) =>
    lists === 1 && [...uses].some(([name, other]) => other.lists > 1 && isSlip(word.text, name));
  return [...uses.values()]
    .filter((use, at) => isSuspect(use, at) && !isMistyped(use))
    .map(({ word }) => word);
}

/** `declared` are the keys of the objects in other tables. A name not among them cannot be kept. */
export function doubtsOnPlaceholders(
  sample: Sample,
  isRanked: boolean,
  declared: Set<string>,
  { blank }: TableOptions,
): Doubt[] {
  if (blank?.length === 0) return [];
  const isQuestion = declared.size > 0;
  return placeholdersIn(sample, isRanked)
    .filter(({ text }) => !declared.has(keyOf(text)))
    .slice(0, MOST_SUSPECTS)
    .map(({ text, place }) => ({
      sentence: isQuestion
        ? `there is no object ${quoted(text)}. Does it mean that there is no choice?`
        : `${quoted(text)} is read as an object, but only ever ends a list. It may mean that there is no choice.`,
      place,
      isQuestion,
      answers: [['Read it as an empty cell', { blank: [...(blank ?? []), text] }]],
    }));
}
