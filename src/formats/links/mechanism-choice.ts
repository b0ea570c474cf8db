// Check, Lottery, Lying and Division each have a mechanism of their own. A link's `mechanism` is
// that of the one on view, and the others wait under their own keys. So looking at a rival in one
// never changes what another shows or draws.

type Holder = 'check' | 'lottery' | 'lying' | 'division';
type Choices = { [K in 'view' | 'tool' | 'mechanism' | `${Holder}-by`]?: string | null };

/** Where no mechanism is on view, as in Compare, `mechanism` counts as Check's. */
function holderOf({ view, tool }: Choices): Holder {
  if (view === 'division') return view;
  return view === 'fairness' && (tool === 'lottery' || tool === 'lying') ? tool : 'check';
}

/** What a change of settings must also change, if it leads from one of the four to another. */
export function handOverMechanism(settings: Choices, changes: Choices): Choices {
  const [from, to] = [holderOf(settings), holderOf({ ...settings, ...changes })];
  if (from === to) return {};
  return {
    [`${from}-by`]: settings.mechanism,
    [`${to}-by`]: null,
    mechanism: 'mechanism' in changes ? changes.mechanism : settings[`${to}-by`],
  };
}
