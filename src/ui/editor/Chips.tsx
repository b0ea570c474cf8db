import { type KeyboardEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Arrangement, type Slot, moved } from '../../core/edits.ts';
import type { Problem, Ranking, Side } from '../../core/problem.ts';
import { agentColour } from '../../figure/palette.ts';
import { IconButton } from '../common/IconButton.tsx';
import { useChipDrag } from './use-chip-drag.ts';
import './chips.css';

interface Props {
  problem: Problem;
  /** The side that the chips stand for. */
  side: Side;
  label: string;
  arrangement: Arrangement;
  /** The unacceptable are shown only once they are asked for. */
  terse?: boolean;
  onChange(ranking: Ranking): void;
}

/** The rest of a longer list is edited as text. */
const MOST_RANKED = 14;
const MOST_UNACCEPTABLE = 6;

/** A ranking to rearrange: drag a chip, or pick it and use the buttons or the arrow keys. */
export function Chips({ problem, side, label, arrangement, terse, onChange }: Props) {
  const { ranking, unacceptable } = arrangement;
  const ref = useRef<HTMLDivElement>(null);
  const [picked, pick] = useState<number | null>(null);
  const [focused, setFocused] = useState<number | null>(null);
  const [asked, setAsked] = useState(false);
  const move = (item: number, slot: Slot) => onChange(moved(ranking, item, slot));
  const { drag, handlers } = useChipDrag(ref, move);

  const ranked = ranking
    .slice(0, MOST_RANKED)
    .flatMap((tie, group) => tie.slice(0, MOST_RANKED).map((item) => ({ item, group })))
    .slice(0, MOST_RANKED);
  const listable = unacceptable.length <= MOST_UNACCEPTABLE ? unacceptable : [];
  const unranked = !terse || asked || picked !== null ? listable : [];
  const hidden = problem[side].length - unacceptable.length - ranked.length;
  const items = [...ranked.map(({ item }) => item), ...unranked];
  const stop = focused !== null && items.includes(focused) ? focused : items[0];
  const groupOf = (item: number) => ranking.findIndex((tie) => tie.includes(item));

  function nudge(item: number, direction: -1 | 1) {
    const group = groupOf(item);
    if (group < 0) return direction < 0 ? move(item, { before: ranking.length }) : undefined;
    // A tied chip first leaves its tie. One on its own passes the next group.
    const passes = ranking[group].length > 1 ? 0 : 1;
    const before = direction < 0 ? group - passes : group + 1 + passes;
    if (before >= 0) move(item, before > ranking.length ? 'unacceptable' : { before });
  }

  // The row is one stop for Tab. The arrow keys go along it, or carry the picked chip.
  function onKeyDown(event: KeyboardEvent, item: number) {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const direction = event.key === 'ArrowLeft' ? -1 : 1;
    if (picked === item) return nudge(item, direction);
    ref.current!.querySelectorAll<HTMLElement>('.chip')[items.indexOf(item) + direction]?.focus();
  }

  const focusChip = (item: number) =>
    ref.current!.querySelectorAll<HTMLElement>('.chip')[items.indexOf(item)]?.focus();

  function chip(item: number, group: number) {
    const tie = ranking[group] ?? [];
    const { name } = problem[side][item];
    const place = group < 0 ? 'unacceptable' : `rank ${group + 1}${tie.length > 1 ? ', tied' : ''}`;
    const classes = [
      'slot',
      tie.length > 1 && 'tied',
      tie[0] === item && 'first',
      tie.at(-1) === item && 'last',
      group < 0 && 'unranked',
      group === ranking.length - 1 && 'lowest',
      drag?.group === group && drag.slot && `drop-${drag.where}`,
    ];
    return (
      <span key={item} className={classes.filter(Boolean).join(' ')} data-group={group}>
        <button
          type="button"
          className="chip"
          aria-label={`${name}, ${place}`}
          aria-pressed={picked === item}
          title={name}
          tabIndex={item === stop ? 0 : -1}
          {...{ [side === 'agents' ? 'data-agent' : 'data-object']: item }}
          style={{
            backgroundColor: side === 'agents' && group >= 0 ? agentColour(item) : undefined,
            translate: drag?.item === item ? `${drag.dx}px ${drag.dy}px` : undefined,
          }}
          onFocus={() => setFocused(item)}
          onKeyDown={(event) => onKeyDown(event, item)}
          {...handlers(item, () => pick(picked === item ? null : item))}
        >
          {name}
        </button>
      </span>
    );
  }

  function tools(item: number) {
    const group = groupOf(item);
    const isTied = ranking[group]?.length > 1;
    const neighbour = group > 0 ? group - 1 : 1;
    return (
      <div className="chip-tools small" onClick={() => focusChip(item)}>
        <IconButton icon="previous" label="Move up the list" onClick={() => nudge(item, -1)} />
        <IconButton icon="next" label="Move down the list" onClick={() => nudge(item, 1)} />
        {group >= 0 && (isTied || ranking.length > 1) && (
          <button
            type="button"
            className="quiet"
            onClick={() => move(item, isTied ? { before: group + 1 } : { with: neighbour })}
          >
            {isTied ? 'Untie' : 'Tie'}
          </button>
        )}
        <button
          type="button"
          className="quiet"
          onClick={() => move(item, group < 0 ? { before: ranking.length } : 'unacceptable')}
        >
          {group < 0 ? 'Accept' : 'Refuse'}
        </button>
      </div>
    );
  }

  return (
    <div
      ref={ref}
      className={`chips ${side}`}
      role="group"
      aria-label={label}
      onKeyDown={({ key }) => {
        if (key !== 'Escape' || picked === null) return;
        focusChip(picked);
        pick(null);
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (relatedTarget && !currentTarget.contains(relatedTarget)) pick(null);
      }}
    >
      {[
        ...ranked.map(({ item, group }) => chip(item, group)),
        hidden > 0 && (
          <span key="more" className="muted small">{`${hidden.toLocaleString('en-US')} more`}</span>
        ),
        ranked.length === 0 && (
          <span key="none" className="muted small">
            none
          </span>
        ),
        ...unranked.map((item) => chip(item, -1)),
        unranked.length < listable.length && (
          <IconButton
            key="rest"
            icon="plus"
            label="Show the unacceptable"
            onClick={() => {
              flushSync(() => setAsked(true));
              ref.current!.querySelector<HTMLElement>('.unranked .chip')!.focus();
            }}
          />
        ),
      ]}
      {picked !== null && items.includes(picked) && tools(picked)}
      {picked !== null && (
        <span className="visually-hidden" role="status">
          {groupOf(picked) < 0
            ? 'Unacceptable'
            : `Rank ${groupOf(picked) + 1} of ${ranking.length}`}
        </span>
      )}
    </div>
  );
}
