import type { TieBreak, TiedLists } from '../../core/ties.ts';
import { TIE_REMEDIES } from '../../wording/ties.ts';

/** Fixed, so that one file always gives one problem, and the command can give it too. */
const LOTTERY_SEED = 1;

interface Props {
  ties: TiedLists;
  onBreak(how: TieBreak): void;
  onDropLast(): void;
}

/** A button for each way to make the agents' lists strict. */
export function TieRemedies({ ties, onBreak, onDropLast }: Props) {
  const button = (remedy: keyof typeof TIE_REMEDIES, onClick: () => void) => (
    <button type="button" title={TIE_REMEDIES[remedy].detail} onClick={onClick}>
      {TIE_REMEDIES[remedy].label}
    </button>
  );
  return (
    <>
      {ties.hasLast && button('last', onDropLast)}
      {button('lottery', () => onBreak(LOTTERY_SEED))}
      {button('listed', () => onBreak('listed'))}
    </>
  );
}
