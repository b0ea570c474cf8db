import { range } from '../../core/lists.ts';
import { InputError, type Place, atPlace, quoted } from '../input-error.ts';
import { checkLimit } from '../limits.ts';
import { type List, Listing } from '../listing.ts';
import type { Entry, Outline, Word } from '../outline.ts';
import { Lines } from '../text/lines.ts';
import { TextList } from '../text/list.ts';

interface Header {
  title?: string;
  alternatives?: number;
  voters?: { count: number; place: Place };
  /** Each alternative's name, by its number. */
  names: Map<string, Word>;
}

/** `count` voters who gave the same order. */
interface Order {
  count: number;
  list: List;
  listing: Listing;
  place: Place;
}

const startOf = (line: number): Place => ({ line, column: 1 });
const OLD_LAYOUT = /^\s*\d+[ \t]*[\r\n]\s*[01] ?,/;

export const isPrefLib = (opening: string): boolean =>
  /^#\s?(NUMBER\sALTERNATIVES|ALTERNATIVE\sNAME\s\d+)\s?:/im.test(opening) ||
  OLD_LAYOUT.test(opening);

/** Reads .soc, .soi, .toc and .toi, in the current layout or the one before September 2022. */
export function outlineOfPrefLib(text: string): Outline {
  const lines = new Lines(text);
  const header: Header = { names: new Map() };
  if (OLD_LAYOUT.test(text)) readOldHeader(lines, header);
  const orders = readOrders(lines, header);
  const names = namesOf(header);
  const agents: Entry[] = [];
  for (const order of orders) {
    const { count, place } = order;
    const named = withNames(order, names);
    for (let copy = 0; copy < count; copy++) {
      agents.push({ name: { text: String(agents.length + 1), place }, list: named });
    }
  }
  const { title, voters } = header;
  const warnings =
    voters && voters.count !== agents.length
      ? [
          atPlace(
            voters.place,
            `this says ${voters.count} voters, but the file has ${agents.length}.`,
          ),
        ]
      : [];
  const objects = names && [...names.values()].map((name) => ({ name }));
  return { title, agents, objects, warnings };
}

/** Counts are checked against the limits here, before any order is copied. */
function readOrders(lines: Lines, header: Header): Order[] {
  const orders: Order[] = [];
  let [voters, entries] = [0, 0];
  while (lines.next()) {
    const { text: line, number } = lines;
    const place = startOf(number);
    if (line.trimStart().startsWith('#')) {
      readMetadata(line, place, header);
      continue;
    }
    const head = /^\s*(\d+)\s*(?:[:,]|$)/.exec(line);
    if (!head) throw new InputError(place, 'an order starts with its count, as in "2: 1,{2,3}".');
    const count = Number(head[1]);
    checkLimit('agents', (voters += count), place);
    if (count === 0) continue;
    const list = new TextList(line, number, head[0].length);
    const listing = new Listing().read(list);
    checkLimit('entries', (entries += count * listing.length), place);
    orders.push({ count, list, listing, place });
  }
  return orders;
}

function readMetadata(line: string, place: Place, header: Header): void {
  const colon = line.indexOf(':');
  if (colon < 0) return;
  const key = line
    .slice(line.indexOf('#') + 1, colon)
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase();
  const value = line.slice(colon + 1).trim();
  const id = /^ALTERNATIVE NAME (\d+)$/.exec(key)?.[1];
  if (id) addName(header, id, value, place);
  else if (key === 'TITLE') header.title = value;
  else if (key === 'NUMBER ALTERNATIVES') header.alternatives = total(value, 'objects', place);
  else if (key === 'NUMBER VOTERS') header.voters = { count: total(value, 'agents', place), place };
  else if (key === 'DATA TYPE' && !/^([st]o[ci])?$/i.test(value)) {
    throw new InputError(place, `only soc, soi, toc and toi can be read, not ${quoted(value)}.`);
  }
}

function readOldHeader(lines: Lines, header: Header): void {
  let place = startOf(1);
  function next(pattern: RegExp, expected: string): RegExpExecArray {
    const isLeft = lines.next();
    if (isLeft) place = startOf(lines.number);
    const match = isLeft && pattern.exec(lines.text.trim());
    if (match) return match;
    throw new InputError(place, `${expected} should ${isLeft ? 'be here' : 'follow'}.`);
  }
  header.alternatives = total(next(/^\d+$/, 'the number of alternatives')[0], 'objects', place);
  for (let read = 0; read < header.alternatives; read++) {
    const [, id, name] = next(/^(\d+) ?,(.*)$/, 'an alternative such as "1,North"');
    addName(header, id, name.trim(), place);
  }
  const [, voters] = next(/^(\d+) ?, ?\d+ ?, ?\d+$/, 'the line of three totals');
  header.voters = { count: total(voters, 'agents', place), place };
}

function total(text: string, limit: 'agents' | 'objects', place: Place): number {
  if (!/^\d+$/.test(text)) throw new InputError(place, `${quoted(text)} is not a count.`);
  checkLimit(limit, Number(text), place);
  return Number(text);
}

function addName({ names }: Header, id: string, name: string, place: Place): void {
  if (names.has(id)) throw new InputError(place, `alternative ${quoted(id)} is named twice.`);
  checkLimit(
    'objects',
    names.set(id, { text: name.replace(/\s+/g, ' ') || id, place }).size,
    place,
  );
}

/** An alternative with no name goes by its number. */
function namesOf({ names, alternatives }: Header): Map<string, Word> | undefined {
  if (alternatives === undefined) return names.size > 0 ? names : undefined;
  const ids = range(alternatives).map((index) => String(names.has('0') ? index : index + 1));
  return new Map(ids.map((id) => [id, names.get(id) ?? { text: id, place: startOf(1) }]));
}

/** The list with each alternative's name in place of its number, read once for all its voters. */
function withNames({ list, listing }: Order, alternatives?: Map<string, Word>): List {
  const { names, tied, length, closed } = listing;
  const named = names.slice(0, length).map((id, at) => {
    const name = alternatives ? alternatives.get(id)?.text : id;
    if (name !== undefined) return name;
    throw new InputError(list.placeOf(at), `there is no alternative ${quoted(id)}.`);
  });
  return {
    readInto(copy) {
      named.forEach((name, at) => copy.add(name, tied[at]));
      copy.closed = closed;
    },
    placeOf: (at) => list.placeOf(at),
  };
}
