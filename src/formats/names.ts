/** What is left of a name without case, spacing, typography, a full stop or a number's ".0". */
export function looseKey(name: string): string {
  if (!/[^ -~]| {2}|^ |[ .]$|\.0$/.test(name)) return name.toLowerCase();
  return name
    .normalize('NFKC')
    .replace(/[\u200b\u00ad\ufeff]/g, '')
    .replace(/[‘’]/g, "'")
    .replace(/[‐–—]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<=.)\.$/, '')
    .replace(/^(\d+)\.0$/, '$1')
    .toLowerCase();
}

/** The names of one side of a problem, in order. */
export class Names {
  readonly all: string[] = [];
  private readonly exact = new Map<string, number>();
  /** Indices by loose key. Most problems never need them, so they are filed on demand. */
  private readonly loose = new Map<string, number[]>();
  private filed = 0;

  add(name: string): number {
    this.exact.set(name, this.all.length);
    return this.all.push(name) - 1;
  }

  indexOf(name: string): number | undefined {
    return this.exact.get(name);
  }

  /** Those that differ from `name` only in case, spacing or typography. */
  alike(name: string): number[] {
    for (; this.filed < this.all.length; this.filed++) {
      const key = looseKey(this.all[this.filed]);
      if (!this.loose.has(key)) this.loose.set(key, []);
      this.loose.get(key)!.push(this.filed);
    }
    return this.loose.get(looseKey(name)) ?? [];
  }

  /** The name that `name` could be a slip for, or the only one that it is a part of. */
  nearest(name: string): string | undefined {
    const target = looseKey(name);
    const keys = this.all.map(looseKey);
    let best: string | undefined;
    let least = Infinity;
    keys.forEach((key, index) => {
      const slips = slipsBetween(target, key);
      if (slips < least) [best, least] = [this.all[index], slips];
    });
    const isPart = (x: string, y: string) => x.length > 2 && ` ${y} `.includes(` ${x} `);
    const wholes = this.all.filter((_, at) => isPart(target, keys[at]) || isPart(keys[at], target));
    return best ?? (wholes.length === 1 ? wholes[0] : undefined);
  }
}

const COMPARED_LENGTH = 40;

/**
 * How many slips of the hand turn one key into the other, or Infinity if they are not near: more
 * than a third of the letters differ, or only a number does, as in "room 7" and "room 1".
 */
export function slipsBetween(x: string, y: string): number {
  const allowed = Math.min(3, Math.floor(Math.max(x.length, y.length) / 3));
  if (Math.abs(x.length - y.length) > allowed) return Infinity;
  if (x !== y && x.replace(/\d+/g, '0') === y.replace(/\d+/g, '0')) return Infinity;
  const distance = editDistance(x.slice(0, COMPARED_LENGTH), y.slice(0, COMPARED_LENGTH));
  return distance <= allowed ? distance : Infinity;
}

/** Adding, dropping or changing a letter costs 1, and so does swapping two neighbours. */
function editDistance(x: string, y: string): number {
  let before: number[] = [];
  let row = Array.from({ length: y.length + 1 }, (_, column) => column);
  for (let i = 0; i < x.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < y.length; j++) {
      const swap = x[i] === y[j - 1] && x[i - 1] === y[j] ? before[j - 1] + 1 : Infinity;
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (x[i] === y[j] ? 0 : 1), swap));
    }
    [before, row] = [row, next];
  }
  return row[y.length];
}
