import { InputError } from '../input-error.ts';
import { type Settings, readSettings } from './settings.ts';

/** A lecturer's notes, by step number or "outcome". */
type Notes = Record<string, string>;

/** What a user writes, and a link or a draft carries. */
export interface Work {
  text: string;
  notes: Notes;
}

/** A fragment names an example or a lesson, or carries a packed problem. */
type Link = { settings: Settings } & ({ name: string } | { packed: string });

/** The format version is part of the key. */
const PACKED = 'dc1';

/** Past this, chat and mail programs may cut a link. */
export const SAFE_LINK_LENGTH = 2000;

export const damagedLink = (): InputError =>
  new InputError('This link', 'it is damaged or cut off. Ask for it again, whole.');

const escape = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[a-z\d-]/i.test(character) ? character : `%${byte.toString(16).padStart(2, '0')}`;
  }).join('');

/** The packed problem comes last, so that a link cut anywhere fails its checksum. */
export function printLink(link: Link): string {
  const settings = Object.entries(link.settings).map((pair) => pair.map(escape).join('='));
  const parts =
    'name' in link ? [link.name, ...settings] : [...settings, `${PACKED}=${link.packed}`];
  return `#${parts.join('&')}`;
}

export function parseLink(fragment: string): Link {
  const parts = [...new URLSearchParams(fragment.replace(/^#/, '').replaceAll('&amp;', '&'))];
  const problem = parts.find(([key]) => /^dc\d+$/.test(key));
  const settings = readSettings(Object.fromEntries(parts));
  if (problem?.[0] === PACKED) return { packed: problem[1], settings };
  if (problem) {
    throw new InputError('This link', 'it was made by a newer release. Reload to fetch that one.');
  }
  if (parts[0]?.[1] !== '') throw damagedLink();
  return { name: parts[0][0], settings };
}

export const isStringRecord = (value: unknown): value is Record<string, string> =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  Object.values(value).every((item) => typeof item === 'string');

export const isWork = (value: unknown): value is Work =>
  typeof value === 'object' &&
  value !== null &&
  'text' in value &&
  'notes' in value &&
  typeof value.text === 'string' &&
  isStringRecord(value.notes);
