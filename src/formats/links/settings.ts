// The one table of settings: what is on view, as the short strings that a link carries. Hooks,
// lessons and links take their types from it. A released key keeps its meaning.

export const VIEWS = [
  { name: 'steps', title: 'Steps' },
  { name: 'fairness', title: 'Fairness' },
  { name: 'division', title: 'Division' },
] as const;

export type View = (typeof VIEWS)[number]['name'];

/** The parts of the Steps view that `hide` can leave out, as in `hide=matrix-legend`. */
export type StepsPart =
  | 'matrix'
  | 'cycles'
  | 'narration'
  | 'legend'
  | 'playback'
  | 'tools'
  | 'demand'
  | 'cutoffs'
  | 'ending';

interface Setting<V extends string = string> {
  /** The values that it can take. Without them it is free text, to be checked where it is used. */
  options?: readonly V[];
  /** The default, which links leave out. */
  usual(view?: string): V;
  /** It says how to show a problem, not where in it one is, so it outlasts the problem. */
  lasts?: boolean;
}

/** The first option is the default. */
const oneOf = <const V extends string>(...options: V[]): Setting<V> => ({
  options,
  usual: () => options[0],
});
const text = (usual = ''): Setting => ({ usual: () => usual });
const flag = oneOf('', '1');
const lasting = <V extends string>(setting: Setting<V>): Setting<V> => ({
  ...setting,
  lasts: true,
});

const SETTINGS = {
  view: oneOf(...VIEWS.map(({ name }) => name)),
  numbers: lasting(oneOf('fraction', 'decimal', 'percent')),
  present: lasting(flag),
  embed: lasting(flag),
  editor: lasting(oneOf('on', 'off')),
  /** An assignment, a hand-in or the marking page, which stands in for the whole app. */
  homework: text(),
  lesson: text(),
  page: text(),
  show: {
    ...oneOf('object', 'agent', 'why', 'overview'),
    usual: (view?: string) =>
      (view === 'division' ? 'agent' : 'object') as 'object' | 'agent' | 'why' | 'overview',
  },

  // Steps
  step: text('1'),
  beat: oneOf('propose', 'choose', 'outcome'),
  procedure: oneOf('dc', 'probabilistic-boston'),
  magnify: oneOf('on', 'off'),
  ghost: oneOf('on', 'off'),
  predict: flag,
  /** The one object that a busy beat is taken at, counted from 1. */
  object: text(),
  hide: text(),
  /** The section of Why that is on view. With none, the run decides. */
  why: oneOf('', 'plots', 'equations', 'cycles', 'laps', 'priorities'),

  // Fairness. `links/fairness.ts` spells the free text. With no tool, the problem decides.
  tool: oneOf('', 'compare', 'check', 'lattice', 'lottery', 'lying'),
  mechanism: text(),
  // The mechanisms of the tools that are not on view: see `mechanism-choice.ts`.
  'check-by': text(),
  'lottery-by': text(),
  'lying-by': text(),
  'division-by': text(),
  compare: oneOf('', 'summary', 'matrices', 'agents'),
  roster: oneOf('object', 'name', 'lottery'),
  /** The agent whose own page of a draw is shown, counted from 1. */
  whose: text(),
  rival: text(),
  axiom: text(),
  matrix: text(),
  position: text('0'),
  route: text(),
  pins: text(),
  /** The statement of Theorem 3 that the lattice shows. */
  statement: oneOf('', 'lattice', 'distributive', 'rural', 'efficient', 'conflict'),
  seed: text(),
  agent: text(),
  report: text(),

  // Division, which reads `mechanism` too
  q: text('2'),
};

export type SettingKey = keyof typeof SETTINGS;
export type ValueOf<K extends SettingKey> = ReturnType<(typeof SETTINGS)[K]['usual']>;

/** The keys that are on or off. */
export type FlagKey = { [K in SettingKey]: ValueOf<K> extends '' | '1' ? K : never }[SettingKey];

/** What is on view. A key that is left out has its default. */
export type Settings = { [K in SettingKey]?: ValueOf<K> };

const TABLE: Record<string, Setting> = SETTINGS;

export const usualValue = <K extends SettingKey>(key: K, view?: View): ValueOf<K> =>
  TABLE[key].usual(view) as ValueOf<K>;

export const settingOf = <K extends SettingKey>(settings: Settings, key: K): ValueOf<K> =>
  (settings[key] as ValueOf<K> | undefined) ?? usualValue(key, settings.view);

/** The entries of a link or a stored record that are settings. The rest read as defaults. */
export function readSettings(record: Record<string, string | null | undefined>): Settings {
  return Object.fromEntries(
    Object.entries(record).filter(
      ([key, value]) =>
        value && Object.hasOwn(TABLE, key) && (TABLE[key].options?.includes(value) ?? true),
    ),
  );
}

export const lastingSettings = (settings: Settings): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => TABLE[key].lasts));
