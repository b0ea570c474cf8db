import { isWhole } from './codes.ts';

/** Pasted text or a file, under the name that messages give it. */
export interface Delivery {
  name: string;
  text: string;
}

/** Mail programs may escape the sign, and a second link may follow with no space. */
const LINK = /homework(?:=|%3D)([a-z\d]*?)(?=https?:|file:|[^a-z\d]|$)/gi;
/** The rest of a link that a mail program has wrapped, and perhaps quoted. */
const WRAPPED = /^[>\s]*([a-z\d]+)\s*$/i;
const MOST_WRAPS = 100;

function unwrapped(start: string, following: string[]): string {
  let code = start;
  for (const line of following) {
    const rest = WRAPPED.exec(line)?.[1];
    if (!rest || isWhole(code)) break;
    code += rest;
  }
  return isWhole(code) ? code : start;
}

/** The code of each homework link in any text, such as a column of a spreadsheet or a mail. */
export function codesIn({ name, text }: Delivery): { place: string; code: string }[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.flatMap((line, at) =>
    [...line.matchAll(LINK)].map(([, start]) => ({
      place: `${name}, line ${at + 1}`,
      code: unwrapped(start, lines.slice(at + 1, at + MOST_WRAPS)),
    })),
  );
}
