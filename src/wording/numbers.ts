import { type Fraction, ratio, toFloat } from '../core/numbers/exact.ts';

/** `estimate` is not the user's choice: it is for the mean of a sample. */
export type NumberStyle = 'fraction' | 'decimal' | 'percent' | 'estimate';

/** A number ready to set. In `text`, `/` is a fraction bar and `^` raises the digits after it. */
export interface Shown {
  text: string;
  /** If not, the text starts with ≈. */
  exact: boolean;
}

const SHORT = 10_000n;

export const isShort = ({ n, d }: Fraction): boolean => d === 1n || (d < SHORT && n < SHORT);

export function showNumber(value: Fraction, style: NumberStyle = 'fraction'): Shown {
  const sign = value.s < 0n ? '−' : '';
  if (style === 'estimate') return { text: `≈${frequency(value)}`, exact: false };
  if (style === 'percent') return decimal(sign, value.n * 100n, value.d, 1, '%');
  if (value.d === 1n) return { text: sign + value.n, exact: true };
  if (style === 'fraction') {
    const below = isShort(value) ? value.d : value.n < 100n ? asPower(value.d) : null;
    if (below) return { text: `${sign}${value.n}/${below}`, exact: true };
  }
  return decimal(sign, value.n, value.d, value.n < 100n * value.d ? 3 : 1, '');
}

/** One case in 10,000 can be a finding, so it must not read as never or always. */
function frequency(value: Fraction): string {
  if (value.d === 1n) return String(value.n);
  const text = toFloat(value).toFixed(3);
  return text.endsWith('.000') ? toFloat(value).toFixed(4) : text;
}

/** `2^39` for 549755813888; null unless the number is a power of a small base. */
function asPower(value: bigint): string | null {
  for (const base of [2, 3, 5, 6, 7, 10]) {
    if (value % BigInt(base) !== 0n) continue;
    const digits = value.toString(base);
    if (/^10+$/.test(digits)) return `${base}^${digits.length - 1}`;
  }
  return null;
}

const rounded = (n: bigint, d: bigint): bigint => (2n * n + d) / (2n * d);

function decimal(sign: string, n: bigint, d: bigint, places: number, unit: string): Shown {
  const scale = 10n ** BigInt(places);
  const exact = (n * scale * 10n) % d === 0n;
  if (!exact && n * scale < d) return { text: `≈${sign}${scientific(n, d)}${unit}`, exact };
  const shown = exact ? places + 1 : places;
  const digits = String(rounded(n * 10n ** BigInt(shown), d)).padStart(shown + 1, '0');
  const text = `${digits.slice(0, -shown)}.${digits.slice(-shown)}`;
  return {
    text: exact ? sign + text.replace(/\.?0+$/, '') + unit : `≈${sign}${text}${unit}`,
    exact,
  };
}

function scientific(n: bigint, d: bigint): string {
  let exponent = String(d / n).length;
  let digits = rounded(n * 10n ** BigInt(exponent + 1), d);
  if (digits >= 100n) [digits, exponent] = [digits / 10n, exponent - 1];
  return `${digits / 10n}.${digits % 10n}×10^−${exponent}`;
}

/** Splits at exponents: the odd-numbered parts are raised. */
export const splitPowers = (text: string): string[] => text.split(/\^(−?\d+)/);

/** Reads `3/4`, `0.75`, `0,75`, `75%` or `1/2^9` exactly. Null for anything else. */
export function parseNumber(text: string): Fraction | null {
  const typed = text.normalize('NFKC').replace('⁄', '/').trim();
  const fraction = /^(\d{1,5000})\s*\/\s*(\d{1,5000})(?:\^(\d{1,5}))?$/.exec(typed);
  if (fraction) {
    const [, above, below, power = '1'] = fraction;
    if (/^0+$/.test(below) || below.length * Number(power) > 20_000) return null;
    return ratio(BigInt(above), BigInt(below) ** BigInt(power));
  }
  const point = /^(?=.?\d)(\d{0,5000})(?:[.,](\d{0,5000}))?\s*(%?)$/.exec(typed);
  if (!point) return null;
  const [, whole, places = '', percent] = point;
  return ratio(BigInt(whole + places), 10n ** BigInt(places.length + (percent ? 2 : 0)));
}
