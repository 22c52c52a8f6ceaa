import { isEqual } from '../is-equal';
import { idOfSaved, type SavedRecipe } from '../recipes/box/saved-recipe';
import type { Records, Tally } from '../statistics/counts';
import type { SavedLink } from '../tasks/saved-links';

/* What replacing the statistics, saved links and recipes takes away, and how statistics are put back. */

type Row = Tally[number];

const rowsOf = (records: Records): Map<string, Map<string, Row>> =>
  new Map(records.map(([period, tally]) => [period, new Map(tally.map((row) => [row[0], row]))]));

/** The rows that `after` lacks or has less in. */
export function recordsLost(before: Records, after: Records): Records {
  const kept = rowsOf(after);
  const isLost = (period: string, [site, ...counts]: Row): boolean => {
    const [, ...now] = kept.get(period)?.get(site) ?? [];
    return counts.some((count, index) => count > (now[index] ?? 0));
  };
  return before
    .map(([period, tally]): Records[number] => [period, tally.filter((row) => isLost(period, row))])
    .filter(([, tally]) => tally.length);
}

export function linksLost(before: SavedLink[], after: SavedLink[]): SavedLink[] {
  const kept = new Set(after.map(({ url }) => url));
  return before.filter(({ url }) => !kept.has(url));
}

export function recipesLost(before: SavedRecipe[], after: SavedRecipe[]): SavedRecipe[] {
  const kept = new Map(after.map((saved) => [idOfSaved(saved), saved.recipe]));
  return before.filter((saved) => !isEqual(saved.recipe, kept.get(idOfSaved(saved))));
}

/**
 * The records, with rows to be summed into them. The day of a reset was counted afresh, so its parts add up. Any other
 * count is only topped up, as a backup may have brought it back already.
 */
export function withRecordsBack(kept: Records, removed: Records, resetOn?: string): Records {
  const there = rowsOf(kept);
  const missing = (period: string, [site, active, scroll, stops, turnBacks]: Row): Row => {
    const [, a = 0, b = 0, c = 0, d = 0] = (period === resetOn ? undefined : there.get(period)?.get(site)) ?? [];
    return [site, Math.max(0, active - a), Math.max(0, scroll - b), Math.max(0, stops - c), Math.max(0, turnBacks - d)];
  };
  return [
    ...kept,
    ...removed.map(([period, tally]): Records[number] => [period, tally.map((row) => missing(period, row))]),
  ];
}
