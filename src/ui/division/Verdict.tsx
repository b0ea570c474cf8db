import type { Problem } from '../../core/problem.ts';
import { ofEnvy } from '../../wording/division.ts';
import type { Divided } from '../../worker/division.worker.ts';
import { Icon } from '../common/Icon.tsx';
import { Num } from '../common/Num.tsx';
import { Prose } from '../common/Prose.tsx';

export function Verdict({ problem, division }: { problem: Problem; division: Divided }) {
  const { envy, distance } = division;
  return (
    <>
      <p className="row">
        <b className={envy ? 'unstable' : 'stable'}>
          <Icon name={envy ? 'close' : 'check'} />
          {envy ? 'Not strongly stable' : 'Strongly stable'}
        </b>
        <span className="push">
          Distance <Num value={distance} />
        </span>
      </p>
      <p className="division-envy">
        <Prose problem={problem} sentence={ofEnvy(envy)} />
      </p>
    </>
  );
}
