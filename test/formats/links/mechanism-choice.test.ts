import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeSettings, useSettings } from '../../../src/state/settings.ts';

const PLACES = {
  check: { view: 'fairness', tool: 'check' },
  lottery: { view: 'fairness', tool: 'lottery' },
  lying: { view: 'fairness', tool: 'lying' },
  division: { view: 'division' },
  compare: { view: 'fairness', tool: 'compare' },
  steps: { view: null },
};
const hasMechanism = (place) => place !== 'compare' && place !== 'steps';

test('each tool shows the mechanism last chosen in it, whatever the others have shown', () => {
  const mechanism = fc.constantFrom('ps', 'rsd', 'da-stb', 'typed');
  const visit = fc.tuple(
    fc.constantFrom(...Object.keys(PLACES)),
    fc.option(mechanism, { freq: 2 }),
  );
  const link = fc.tuple(fc.constantFrom('check', 'lottery', 'lying', 'division'), mechanism);
  fc.assert(
    fc.property(link, fc.array(visit), ([start, linked], visits) => {
      useSettings.setState({ ...PLACES[start], mechanism: linked }, true);
      const chosen = { [start]: linked };
      for (const [place, choice] of visits) {
        const chooses = choice && hasMechanism(place);
        changeSettings({ ...PLACES[place], ...(chooses && { mechanism: choice }) });
        if (chooses) chosen[place] = choice;
        if (hasMechanism(place)) expect(useSettings.getState().mechanism).toBe(chosen[place]);
      }
    }),
  );
});
