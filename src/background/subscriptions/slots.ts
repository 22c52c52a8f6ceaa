import * as v from 'valibot';
import { fingerprint } from '../../core/fingerprint';
import { Lines } from '../../core/schema/settings';
import { ListStateSchema } from '../../core/subscriptions/list-state';
import type { ListSlot } from '../lookup/slots';
import { enforced, slot } from '../storage/slot';

/** One entry for each list that has been tried. */
export const LISTS = slot('local', 'lists', v.array(ListStateSchema), []);

/** A list's last good copy. */
export function copySlot(url: string): ListSlot<string[]> {
  const stored = enforced(slot('local', `list:${fingerprint(url)}`, Lines, []));
  return { ...stored, listsIn: (copy) => [copy], withLists: (_, [list = []]) => list };
}
