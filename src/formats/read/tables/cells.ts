// What the text of a cell is, in any language.
import { looseKey } from '../../names.ts';
import { positionIn } from '../vocabulary.ts';

export const keyOf = (text: string): string => looseKey(text.slice(0, 500));

export const shareOf = <T>(items: T[], test: (item: T) => boolean): number =>
  items.length === 0 ? 0 : items.filter(test).length / items.length;

export const most = <T>(items: T[], test: (item: T) => boolean): boolean =>
  shareOf(items, test) > 1 / 2;

export const looksNumeric = (text: string): boolean =>
  /^[-+−]?[.,]?\d[\d.,e+-]{0,40}$/i.test(text) && !isTime(text) && !/,\d\d?,/.test(text);

export const isTime = (text: string): boolean =>
  /^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|^\d{4}[-/.]\d\d?[-/.]\d|\d:\d\d/.test(text);

export const isAddress = (text: string): boolean => /\w@\w|^https?:\/\//.test(text);

/** The number that a cell holds, with a decimal point or comma, or as an ordinal such as "2nd". */
export function numberIn(text: string): number | null {
  // 1,250 could be a thousand and more, or one and a quarter.
  if (text === '' || /^-?[1-9]\d{0,2},\d{3}$/.test(text)) return null;
  const plain = text.slice(0, 50).normalize('NFKC').replace('−', '-').replace(',', '.');
  const isDecimal = text.length < 50 && /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i.test(plain);
  return isDecimal ? Number(plain) : positionIn(text);
}

/** The same, or else the only number among a few words, as in "2. Wahl" or "第2希望". */
export function rankIn(text: string): number | null {
  const lone = /^\D{0,30}(\d{1,4})\D{0,30}$/.exec(text.slice(0, 70).normalize('NFKC'));
  return numberIn(text) ?? (lone && Number(lone[1]));
}

/** The text with # for each number and its ending, so "1er choix" and "2e choix" have the same. */
export const templateOf = (text: string): string =>
  keyOf(text)
    .replace(/\d+(?:[a-zà-ÿ]{1,4}(?![\p{L}\d]))?/gu, '#')
    .replace(/[^\p{L}#]+/gu, '');

/** Whether the texts are 1, 2, 3, … or 0, 1, 2, …. */
export const isRun = (texts: string[]): boolean =>
  /^[01]\.?$/.test(texts[0]) && texts.every((text, at) => Number(text) === Number(texts[0]) + at);

/** Whether the numbers are 1, 2, 3, … in some order, as one agent's ranks are. */
export const countsUp = (numbers: number[]): boolean =>
  numbers.toSorted((x, y) => x - y).every((value, at) => value === at + 1);

/** Numbers that put dates and times in order, or null if the order of day and month matters. */
export function timesIn(texts: string[]): number[] | null {
  const stamp =
    /^(?:(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})[ ,T]*)?(?:(\d\d?):(\d\d)(?::(\d\d))? ?([ap]m)?)?/i;
  const parts = texts.map((text) => stamp.exec(text)!);
  if (parts.some(([whole]) => whole === '')) return null;
  function read(isDayFirst: boolean): number[] | null {
    const times = parts.map((part) => {
      const [x, y, z, hour, minute, second] = part.slice(1, 7).map((digits) => Number(digits ?? 0));
      const [year, month, day] = x > 31 ? [x, y, z] : isDayFirst ? [z, y, x] : [z, x, y];
      const hours = part[7] ? (hour % 12) + (/p/i.test(part[7]) ? 12 : 0) : hour;
      return month > 12 ? NaN : Date.UTC(year, month - 1, day, hours, minute, second);
    });
    return times.some(Number.isNaN) ? null : times;
  }
  const [dayFirst, monthFirst] = [read(true), read(false)];
  if (!dayFirst || !monthFirst || texts.every((text) => /^\d\d?\./.test(text))) {
    return dayFirst ?? monthFirst;
  }
  const order = dayFirst.map((_, at) => at).sort((x, y) => dayFirst[x] - dayFirst[y]);
  const agree = order.every((at, k) => k === 0 || monthFirst[order[k - 1]] <= monthFirst[at]);
  return agree ? dayFirst : null;
}
