import { onceFor } from '../../core/once-for';
import { drawerHolds, drawerOf } from '../../core/rules/excerpt';
import type { Store } from '../storage/store';
import { drawerSlot, INDEXES, outlineSlot, type Index, type ListSlot } from './slots';

/** Parsed rules are cached by their list's identity, so the same finds give the same lists. */
const excerptsOf = onceFor<object, Map<string, unknown>>(() => new Map());

/** Null if the index is not whole, or was made from another write than the last. */
async function lookUp<T>(store: Store, slot: ListSlot<T>, index: Index, names: string[]): Promise<T | null> {
  const [stamp, outline, ...drawers] = await Promise.all([
    store.storedStamp(slot),
    store.read(outlineSlot(slot)),
    ...names.map((name) => store.read(drawerSlot(slot.key, drawerOf(name, index.drawers)))),
  ]);
  if (stamp !== index.stamp || outline?.stamp !== stamp || drawers.some((it) => it?.print !== index.print)) return null;
  const lists = slot.listsIn(outline.value);
  const finds = lists.map((_, n) => names.filter((name, at) => drawerHolds(drawers[at]?.lists[n] ?? '', name)));
  const [excerpts, key] = [excerptsOf(outline), finds.join(' ')];
  if (!excerpts.has(key)) {
    const filled = lists.map((list, n) => (finds[n]?.length ? list.concat(finds[n]) : list));
    excerpts.set(key, slot.withLists(outline.value, filled));
  }
  return excerpts.get(key) as T;
}

/** The value, whose long lists may lack any plain domain but these. It must never be stored, or made into request rules. */
export async function readAbout<T>(store: Store, slot: ListSlot<T>, names: string[]): Promise<T> {
  const index = store.holds(slot) ? undefined : (await store.read(INDEXES)).find(({ key }) => key === slot.key);
  return (index && (await lookUp(store, slot, index, names))) ?? store.read(slot);
}
