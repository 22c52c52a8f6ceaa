import { MAX_LISTS } from '../limits';
import { Refusal } from '../phrases';
import type { Group } from '../schema/settings';

/** Each list that the groups subscribe to, once. */
export function listsOf(groups: readonly Group[]): string[] {
  return [...new Set(groups.flatMap(({ lists }) => lists ?? []))];
}

export function listsInUse(groups: readonly Group[]): string[] {
  return listsOf(groups.filter(({ enabled }) => enabled));
}

export function checkListCount(groups: readonly Group[]): void {
  if (listsOf(groups).length > MAX_LISTS) throw new Refusal('listsTooMany', MAX_LISTS);
}
