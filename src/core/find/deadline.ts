/** Long work calls this often. It throws once the time is up, which ends the work. */
export type Tick = () => void;

const TIME_IS_UP = Symbol('The time is up.');

/** Does the work, unless it takes longer than `seconds`. Returns whether it was finished. */
export function finishesWithin(seconds: number, work: (tick: Tick) => void): boolean {
  const end = performance.now() + 1000 * seconds;
  try {
    work(() => {
      if (performance.now() > end) throw TIME_IS_UP;
    });
    return true;
  } catch (thrown) {
    if (thrown !== TIME_IS_UP) throw thrown;
    return false;
  }
}
