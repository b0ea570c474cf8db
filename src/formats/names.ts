/** What is left of a name without case, spacing, typography, a full stop or a number's ".0". */
export function looseKey(name: string): string {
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
  private readonly loose = new Map<string, number[]>();

  add(name: string): number {
    const index = this.all.push(name) - 1;
    const key = looseKey(name);
    this.exact.set(name, index);
    if (!this.loose.has(key)) this.loose.set(key, []);
    this.loose.get(key)!.push(index);
    return index;
  }

  indexOf(name: string): number | undefined {
    return this.exact.get(name);
  }

  /** Those that differ from `name` only in case, spacing or typography. */
  alike(name: string): number[] {
    return this.loose.get(looseKey(name)) ?? [];
  }

  /** The closest name by edit distance. */
  nearest(name: string): string | undefined {
    const target = looseKey(name).slice(0, COMPARED_LENGTH);
    let best: string | undefined;
    let least = Infinity;
    for (const [key, [index]] of this.loose) {
      const distance = editDistance(target, key.slice(0, COMPARED_LENGTH));
      if (distance < least) [best, least] = [this.all[index], distance];
    }
    return best;
  }
}

const COMPARED_LENGTH = 40;

function editDistance(x: string, y: string): number {
  let row = Array.from({ length: y.length + 1 }, (_, column) => column);
  for (let i = 0; i < x.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < y.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (x[i] === y[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[y.length];
}
