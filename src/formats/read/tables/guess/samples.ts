// What the agents' first lists show about a table, once they have been read.
import { Listing } from '../../../listing.ts';
import type { TableEntries } from '../entries.ts';
import type { Doubt, TableOptions } from '../layout.ts';
import { doubtsOnPlaceholders } from './placeholders.ts';
import { doubtsOnTicks } from './ticked.ts';

const SAMPLED_LISTS = 300;

/** `declared` are the keys of the objects in other tables. */
export function doubtsOnLists(
  { entries, packedIn }: Pick<TableEntries, 'entries' | 'packedIn'>,
  declared: Set<string>,
  options: TableOptions,
): Doubt[] {
  const listing = new Listing();
  const sample = entries.slice(0, SAMPLED_LISTS).map(({ list }) => {
    const { length } = listing.read(list);
    return { list: list!, names: listing.names.slice(0, length) };
  });
  const ticks =
    packedIn === undefined || options.lists
      ? []
      : doubtsOnTicks(
          sample.map(({ names }) => names),
          packedIn,
        );
  // The last box of a form always ends a list, so there that habit shows no placeholder.
  const isRanked = ticks.length === 0 && options.lists !== 'tied';
  return [...ticks, ...doubtsOnPlaceholders(sample, isRanked, declared, options)];
}
