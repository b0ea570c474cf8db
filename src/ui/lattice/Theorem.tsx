import { ratio } from '../../core/numbers/exact.ts';
import { type Spot, printPins, printSpot } from '../../formats/links/lattice.ts';
import { changeSettings, useSetting } from '../../state/settings.ts';
import { useTask } from '../../state/task.ts';
import { type ResultOf, checker } from '../../state/workers.ts';
import { TaskStatus } from '../common/TaskStatus.tsx';
import { Matrix } from '../matrix/Matrix.tsx';
import { Layout, type Scope } from './Layout.tsx';
import { Lotteries } from './Lotteries.tsx';

/** Where A, B and C start on a line. */
const OPENING = [ratio(1, 4), ratio(3, 4), ratio(1, 2)];

interface Props extends Scope {
  pins: Spot[];
  /** The link's `position`, if it has one. It is B until two are pinned, and then C. */
  here: Spot | null;
}

/** Theorem 3, one statement at a time, on fair allocations that the user moves. */
export function Theorem({ pins, here, ...scope }: Props) {
  const { source, plane, region } = scope;
  const [chosen] = useSetting('statement');
  const statement = chosen || 'lattice';
  const opening: Spot[] = region
    ? region.opening.map(({ losses }) => ({ losses, axes: region.axes }))
    : OPENING.map((position) => ({ position, favourite: null }));
  const best: Spot = { position: ratio(0), favourite: null };
  const two = pins.length === 0 ? opening.slice(0, 2) : [pins[0], pins[1] ?? here ?? best];
  const third = (pins.length !== 1 && here) || opening[2];
  // With no statement named, a position that is neither pin is still shown.
  const isApart =
    !chosen && third === here && two.every((pin) => printPins([pin]) !== printPins([third]));
  const spots = statement === 'distributive' || isApart ? [...two, third] : two;

  const isReady = !plane || region !== null;
  const task = useTask(
    checker,
    'theorem',
    isReady ? [source, statement, printPins(spots), plane] : null,
  );
  const found = task.latest;

  function move([a, b, c]: Spot[]) {
    // The position is C's. If it has been standing for B, B now has a pin of its own.
    const moved =
      c && c !== third
        ? printSpot(c)
        : (pins.length === 1 || spots.length === 2) && { position: null };
    changeSettings({ pins: printPins([a, b]), ...moved });
  }

  return (
    <>
      <TaskStatus task={task} doing="Checking the theorem" />
      <Layout
        {...scope}
        face={found?.statement ?? ''}
        placed={found?.shown ?? []}
        spots={spots}
        onChange={move}
        paragraphs={found?.paragraphs ?? []}
      >
        {found && <Evidence {...scope} found={found} />}
      </Layout>
    </>
  );
}

function Evidence({ problem, atStake, found }: Scope & { found: ResultOf<'theorem'> }) {
  const { statement, shown, agents, objects } = found;
  if (statement === 'rural' || statement === 'efficient') {
    return shown.slice(0, statement === 'rural' ? 2 : 1).map(({ name, allocation, demand }) => (
      <figure key={name}>
        <figcaption className="pin">{name}</figcaption>
        <Matrix
          problem={problem}
          allocation={allocation}
          demand={demand}
          label={name}
          title={`Fair allocation ${name}`}
        />
      </figure>
    ));
  }
  return (
    <Lotteries
      problem={problem}
      side={statement === 'conflict' ? 'object' : 'agent'}
      atStake={atStake}
      columns={shown}
      comparisons={{ lattice: agents, conflict: objects, distributive: undefined }[statement]}
    />
  );
}
