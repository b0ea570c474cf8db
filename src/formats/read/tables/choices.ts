// The lists of a table that names the choices, best first.
import { unique } from '../../../core/lists.ts';
import type { Place } from '../../input-error.ts';
import { checkLimit } from '../../limits.ts';
import { type List, Listing } from '../../listing.ts';
import { memoized } from '../../memoized.ts';
import type { Word } from '../../outline.ts';
import { isNone } from '../../text/reserved.ts';
import { says } from '../vocabulary.ts';
import type { Layout, TableOptions } from './layout.ts';
import { TIE, namesInCell, separatorOf } from './packed.ts';
import { blankTest } from './scale.ts';
import type { View } from './table.ts';

/** What stands at one place of a list. */
interface Choice {
  kind: 'blank' | 'end' | 'no choice' | 'name' | 'tie';
  text: string;
  /** The first of its names, and their number. A tie may have thousands, so they are not kept. */
  first: string;
  size: number;
  /** Whether some list has it. */
  isListed: boolean;
}

const MOST_TIED = 100_000;

/** Gives each line's list. Empty cells are passed over, and "none" ends it. */
export class ChoiceReader {
  /** The first name that "none" cut off, and the first answer such as "No preference". */
  readonly passedOver: { dropped?: Word; noChoice?: Word } = {};
  /** What parts the names, where each list stands in one cell. */
  readonly separator?: RegExp;
  private readonly isTicked: boolean;
  private readonly view: View;
  private readonly fields: number[];
  private readonly isBlank: (text: string) => boolean;
  private readonly choiceIn: (text: string) => Choice;
  private readonly listed: Choice[] = [];
  private entries = 0;

  constructor(view: View, { list, lines, headings, isTicked }: Layout, options: TableOptions) {
    this.view = view;
    this.fields = list;
    this.isTicked = isTicked;
    this.isBlank = blankTest(options);
    this.choiceIn = memoized((text) => this.choiceOf(text, options.blank?.length !== 0));
    if (list.length !== 1) return;
    const cells = lines.map((line) => view.text(line, list[0])).filter(Boolean);
    this.separator = separatorOf(headings.get(list[0]) ?? '', cells);
  }

  listOn(line: number): List {
    return new LineList(this, line);
  }

  /** Notes what a line lists and what is passed over, and tells whether it lists anything. */
  survey(line: number): boolean {
    const { fields, view, separator, entries } = this;
    let isClosed = false;
    for (let at = 0; at < fields.length; at++) {
      const cell = view.text(line, fields[at]);
      if (separator) {
        for (const text of namesInCell(cell, separator)) {
          isClosed = this.note(text, line, fields[at], isClosed);
        }
      } else {
        isClosed = this.note(cell, line, fields[at], isClosed);
      }
    }
    checkLimit('entries', this.entries, view.word(line, fields[0] ?? 0));
    return this.entries > entries;
  }

  /** Tells whether the list is closed after this text. */
  private note(text: string, line: number, field: number, isClosed: boolean): boolean {
    const choice = this.choiceIn(text);
    const { kind, first } = choice;
    if (kind === 'blank' || kind === 'end') return isClosed || kind === 'end';
    if (kind === 'no choice' || isClosed) {
      const reason = kind === 'no choice' ? 'noChoice' : 'dropped';
      this.passedOver[reason] ??= this.view.word(line, field, first);
    } else {
      if (!choice.isListed) this.listed.push(choice);
      choice.isListed = true;
      this.entries += choice.size;
    }
    return isClosed;
  }

  /** Every name in the lines that have been surveyed. */
  names(): string[] {
    return unique(this.listed.flatMap(({ text }) => this.tieIn(text)));
  }

  readInto(listing: Listing, line: number): void {
    const { fields } = this;
    for (let at = 0; at < fields.length; at++) this.readCell(listing, line, fields[at]);
    if (this.isTicked) listing.tied.fill(true, 1, listing.length);
  }

  placeOf(line: number, at: number): Place {
    const listing = new Listing();
    const field = this.fields.find((field) => {
      this.readCell(listing, line, field);
      return listing.length > at;
    });
    return this.view.word(line, field!).place;
  }

  private readCell(listing: Listing, line: number, field: number): void {
    const cell = this.view.text(line, field);
    if (!this.separator) return this.add(listing, cell);
    for (const text of namesInCell(cell, this.separator)) this.add(listing, text);
  }

  private add(listing: Listing, text: string): void {
    if (listing.closed) return;
    const { kind, first } = this.choiceIn(text);
    if (kind === 'name') listing.add(first, false);
    else if (kind === 'end') listing.closed = true;
    else if (kind === 'tie') this.tieIn(text).forEach((name, at) => listing.add(name, at > 0));
  }

  private tieIn(text: string): string[] {
    // Nearly every tie is written in one way, and a fixed text is far quicker to split at.
    const isUsual = !/[=∼]/.test(text);
    const names = isUsual
      ? text.split(' ~ ', MOST_TIED)
      : text.split(TIE, MOST_TIED).map((x) => x.trim());
    return names.some(this.isBlank) ? names.filter((name) => !this.isBlank(name)) : names;
  }

  private choiceOf(text: string, mayBeNoChoice: boolean): Choice {
    const names = this.tieIn(text);
    const [first, size] = [names[0] ?? '', names.length];
    const choice = (kind: Choice['kind']) => ({ kind, text, first, size, isListed: false });
    if (first === '') return choice('blank');
    if (isNone(first)) return choice('end');
    if (mayBeNoChoice && says(first, 'noChoice')) return choice('no choice');
    return choice(first === text ? 'name' : 'tie');
  }
}

class LineList implements List {
  private readonly reader: ChoiceReader;
  private readonly line: number;

  constructor(reader: ChoiceReader, line: number) {
    this.reader = reader;
    this.line = line;
  }

  readInto(listing: Listing): void {
    this.reader.readInto(listing, this.line);
  }

  placeOf(at: number): Place {
    return this.reader.placeOf(this.line, at);
  }
}
