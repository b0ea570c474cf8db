import { Fraction } from '../core/numbers/exact.ts';

/** Gives fractions back the methods that they lose between threads. Works in place. */
export function revive<T>(value: T): T {
  if (typeof value !== 'object' || value === null || value instanceof Fraction) return value;
  if (Array.isArray(value)) value.forEach(revive);
  else if (value instanceof Map) value.forEach(revive);
  else if ('d' in value && typeof value.d === 'bigint') {
    Object.setPrototypeOf(value, Fraction.prototype);
  } else if (Object.getPrototypeOf(value) === Object.prototype) {
    for (const key in value) revive(value[key]);
  }
  return value;
}
