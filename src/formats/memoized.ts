/** Well over the names that a problem may have. Input with more texts than this repeats few. */
const MOST_REMEMBERED = 200_000;

/** The same function, but it works out each text once. Lists and tables repeat their names. */
export function memoized<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    const result = compute(text);
    if (results.size < MOST_REMEMBERED) results.set(text, result);
    return result;
  };
}
