import * as v from 'valibot';
import { fingerprint } from '../fingerprint';
import { isEqual } from '../is-equal';
import { hasBlockEntries } from '../pages/conditions';
import { GroupSchema, type Group } from '../schema/settings';
import { isNarrowed, readsPage } from '../settings/group-fields';
import { byKey, inOrder, isRule, type Entry } from './entries';
import { GROUP } from './parts';
import { hasSeen, isLater, latestEntries, stamped, viewOf, type Dot, type Replica } from './replica';

/* Where merging two replicas entry by entry would not give a group that anyone meant. */

const isId = ({ path }: Entry): boolean => path[0] === 'id';
export const isSite = (it: Entry): boolean => isRule(it) && !/^[!#]/.test(String(it.value));

/**
 * A removal leaves only the entries of an edit that it did not know of. The group then comes back with its settings and
 * exceptions from `whole`: for the sites that the edit added, or for all its sites if it added none.
 */
export function revived(replica: Replica, whole: Entry[], now: Dot): Replica {
  if (!replica.entries.length || replica.entries.some(isId)) return replica;
  const [left, hasSite] = [byKey(replica.entries), replica.entries.some(isSite)];
  const missing = whole.filter((it) => !left.has(it.key) && !(hasSite && isSite(it)));
  const { clock, entries } = stamped(replica, replica.entries, missing, now);
  return { clock, entries: inOrder(entries, whole, replica.entries) };
}

/** One's sites under the other's conditions could block far more than either did. */
function mustStayApart(a: Group, b: Group): boolean {
  const shapeOf = (it: Group): unknown[] => [
    it.words ?? null,
    it.referrers ?? null,
    it.windows ?? 'all',
    hasBlockEntries(it),
    readsPage(it),
  ];
  const isAlike = isEqual(shapeOf(a), shapeOf(b)) && (isEqual(a.channels, b.channels) || isEqual(a.rules, b.rules));
  return !isAlike && [a, b].some((it) => isNarrowed(it) || it.referrers);
}

export interface Split {
  kept: Replica;
  name: string;
  moved: Replica;
}

/** Of two unlike groups that were made apart under one id, the later moves to a new id. Every device picks the same. */
export function splitApart(name: string, a: Replica, b: Replica): Split | undefined {
  const [madeA, madeB] = [a, b].map((it) => latestEntries(it).find(isId));
  if (!madeA || !madeB || hasSeen(a.clock, madeB) || hasSeen(b.clock, madeA)) return undefined;
  const groups = [a, b].map((it) => viewOf(name, it));
  if (!groups.every((it) => v.is(GroupSchema, it)) || !mustStayApart(...(groups as [Group, Group]))) return undefined;
  const [kept, later, made] = isLater(madeA, madeB) ? [b, a, madeA] : [a, b, madeB];
  const id = `${String(made.value)}-${fingerprint(`${made.device} ${made.time}`).slice(-4)}`;
  const entries = later.entries.map((it) => (isId(it) ? { ...it, value: id } : it));
  return { kept, name: GROUP + id, moved: { ...later, entries } };
}
