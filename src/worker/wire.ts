// Values cross between threads as copies. Fractions lose their methods on the way, and a long list
// of small objects is slow to copy, so it travels as a few flat columns.
import { Fraction } from '../core/numbers/exact.ts';

type Fields = Record<string, unknown>;

type Flattened =
  | { form: 'maps'; sizes: number[]; keys: unknown[]; values: unknown[] }
  | { form: 'records'; length: number; columns: Record<string, unknown> }
  | { form: 'json'; text: string };

const LONG = 2000;

const isPlain = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const isIndices = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isIndices) : Number.isInteger(value);

const mapFields = (fields: Fields, change: (value: unknown) => unknown): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, change(value)]));

/** The objects in a long list arrive equal, but no longer the same as references from elsewhere. */
export function toWire(value: unknown): unknown {
  if (isPlain(value)) return mapFields(value, toWire);
  if (!Array.isArray(value) || value.length < LONG) return value;
  const flat = flattened(value);
  return flat ? { flattened: flat } : value;
}

function flattened(list: unknown[]): Flattened | null {
  if (list.every((item) => item instanceof Map)) {
    return {
      form: 'maps',
      sizes: list.map(({ size }) => size),
      keys: list.flatMap((map) => [...map.keys()]),
      values: list.flatMap((map) => [...map.values()]),
    };
  }
  if (list.every(isPlain)) {
    const keys = [...new Set(list.flatMap(Object.keys))];
    const columns = Object.fromEntries(
      keys.map((key) => [key, toWire(list.map((item) => item[key]))]),
    );
    return { form: 'records', length: list.length, columns };
  }
  return isIndices(list) ? { form: 'json', text: JSON.stringify(list) } : null;
}

/** Undoes `toWire`, in place where it can, and gives fractions their methods back. */
export function fromWire(value: unknown): unknown {
  if (Array.isArray(value) || value instanceof Map) value.forEach(fromWire);
  if (!isPlain(value)) return value;
  if (typeof value.d === 'bigint') return Object.setPrototypeOf(value, Fraction.prototype);
  if (isPlain(value.flattened)) return unflattened(value.flattened as Flattened);
  for (const key in value) value[key] = fromWire(value[key]);
  return value;
}

function unflattened(flat: Flattened): unknown {
  if (flat.form === 'json') return JSON.parse(flat.text);
  if (flat.form === 'maps') {
    let next = 0;
    return flat.sizes.map((size) => {
      const map = new Map();
      for (const end = next + size; next < end; next++)
        map.set(flat.keys[next], fromWire(flat.values[next]));
      return map;
    });
  }
  const records = Array.from({ length: flat.length }, (): Fields => ({}));
  for (const [key, column] of Object.entries(flat.columns)) {
    (fromWire(column) as unknown[]).forEach((item, index) => (records[index][key] = item));
  }
  return records;
}
