import { commit, type Committed } from '../changes/commit';
import { fingerprint } from '../fingerprint';
import { isEqual } from '../is-equal';
import type { Group } from '../schema/settings';
import type { Items } from './blobs';
import { weave } from './entries';
import { parsed } from './indexes';
import { idOf, isGroup } from './parts';
import { OrderSchema, type Order, type SyncState } from './state';

/** The item that holds the order of the groups as a device knows it. It is no part, since older releases would store that. */
export const ORDER = 'order:';
/** As many as fit in one item. */
const MAX_TAGS = 700;

const tagOf = (id: string): string => fingerprint(id).slice(-5);
const tagsOf = (groups: Group[]): string[] => groups.map(({ id }) => tagOf(id));

/** Groups that the order does not name come last, by their ids. */
function sorted(groups: Group[], [, tags]: Order): Group[] {
  const places = new Map(tags.map((tag, place) => [tag, place]));
  const placeOf = ({ id }: Group): number => places.get(tagOf(id)) ?? tags.length;
  return groups.toSorted((a, b) => placeOf(a) - placeOf(b) || (a.id < b.id ? -1 : 1));
}

function latestOrder(items: Items, own: Order): Order {
  return Object.keys(items)
    .filter((key) => key.startsWith(ORDER))
    .map((key) => parsed(OrderSchema, items[key]) ?? own)
    .reduce((a, b) => (b[0] > a[0] || (b[0] === a[0] && b[1].join() > a[1].join()) ? b : a), own);
}

function orderAfter(state: SyncState, before: Group[], after: Group[], items: Items, now: number): Order {
  const [own, latest] = [tagsOf(before), latestOrder(items, state.order)];
  if (isEqual(own, state.seenOrder) || isEqual(own, tagsOf(sorted(before, state.order)))) return latest;
  const removed = state.parts.filter(([name, { value }]) => isGroup(name) && value === null);
  const gone = new Set(removed.map(([name]) => tagOf(idOf(name))));
  const others = [...latest[1], ...tagsOf(sorted(after, latest))].filter((tag) => !gone.has(tag));
  return [Math.max(now, latest[0] + 1), weave(own, others).slice(0, MAX_TAGS)];
}

/** Puts the groups in the latest order that any device gave them. `before` are the groups as this exchange found them. */
export function arrange(
  here: Committed,
  state: SyncState,
  before: Group[],
  items: Items,
  now: number,
): { here: Committed; state: SyncState } {
  const order = orderAfter(state, before, here.settings.groups, items, now);
  const groups = sorted(here.settings.groups, order);
  const change = { edits: [{ kind: 'groups.replace' as const, groups }] };
  // A new order overrules no waiting change, so `commit` is shown none.
  const { settings } = groups.every((group, place) => group === here.settings.groups[place])
    ? here
    : commit({ ...here, pending: [] }, { from: 'sync', part: ORDER, change }, now).state;
  return { here: { ...here, settings }, state: { ...state, order, seenOrder: tagsOf(settings.groups) } };
}
