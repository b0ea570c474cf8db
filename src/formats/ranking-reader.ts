import type { Ranking } from '../core/problem.ts';
import { type Place, quoted } from './input-error.ts';
import { LIMITS, checkLimit } from './limits.ts';
import { type List, Listing } from './listing.ts';
import type { Names } from './names.ts';
import type { Entry, Word } from './outline.ts';

export type Warn = (word: Word, sentence: string) => void;

/** Turns lists of names into rankings, and counts their entries against the limit. */
export class RankingReader {
  readonly listing = new Listing();
  private readonly warn: Warn;
  private entries = 0;
  private serial = 0;
  /** For each index, the last list that named it. That finds a repeat without a set for each list. */
  private readonly lastNamedIn = new Int32Array(Math.max(LIMITS.agents, LIMITS.objects));
  /** The tie and the ranking in hand. They are copied when whole, as a grown array has room to spare. */
  private readonly tie = [0];
  private readonly ranking: Ranking = [[]];

  constructor(warn: Warn) {
    this.warn = warn;
  }

  /** `resolve` finds a name that is not exactly one of those `known`. */
  read(entry: Entry | undefined, known: Names, resolve: (word: Word) => number): Ranking {
    const { names, tied, length } = this.listing.read(entry?.list);
    if (!entry?.list) return [];
    checkLimit('entries', (this.entries += length), entry.name);
    const { lastNamedIn, tie, ranking } = this;
    const serial = ++this.serial;
    let size = 0;
    let places = 0;
    for (let at = 0; at < length; at++) {
      const name = names[at];
      const index = known.indexOf(name) ?? resolve(new Listed(name, entry.list, at));
      if (lastNamedIn[index] === serial) {
        const sentence = `${entry.name.text} lists ${quoted(name)} again; the first is kept.`;
        this.warn(new Listed(name, entry.list, at), sentence);
      } else {
        lastNamedIn[index] = serial;
        tie[size++] = index;
      }
      if (size === 0 || (at + 1 < length && tied[at + 1])) continue;
      ranking[places++] = size === 1 ? [tie[0]] : tie.slice(0, size);
      size = 0;
    }
    return ranking.slice(0, places);
  }
}

/** A name in a list. Its place is looked up only if a message needs it. */
class Listed implements Word {
  readonly text: string;
  private readonly list: List;
  private readonly at: number;

  constructor(text: string, list: List, at: number) {
    this.text = text;
    this.list = list;
    this.at = at;
  }

  get place(): Place {
    return this.list.placeOf(this.at);
  }
}
