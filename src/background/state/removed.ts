import * as v from 'valibot';
import { isEqual } from '../../core/is-equal';
import { entryOf, EntrySchema, RemovedSchema, stillKept, type Entry, type Removed } from '../../core/removed/removed';
import type { App } from '../app/app';
import { storageKey, type StorageKey } from '../storage/key';
import type { Batch } from '../storage/store';

/** Recently removed, newest first. It is in no export and no sync. */
export const RECENTLY_REMOVED = storageKey('local', 'removed', v.array(EntrySchema), [], { canWait: true });

export function removedKey(id: string): StorageKey<Removed | null> {
  return storageKey('local', `removed:${id}`, v.nullable(RemovedSchema), null, { hasLists: true, isCold: true });
}

/** Stores the entries that there is time and room for, and removes what the others held. */
export async function putEntries(app: App, batch: Batch, change: (entries: Entry[]) => Entry[]): Promise<void> {
  const before = await batch.read(RECENTLY_REMOVED);
  const after = stillKept(change(before), app.now());
  if (isEqual(before, after)) return;
  batch.put(RECENTLY_REMOVED, after);
  for (const entry of before) if (!after.includes(entry)) batch.remove(removedKey(entry.id));
}

/** Keeps something in the very write that takes it away. A page that wants to offer Undo may choose the id. */
export async function putRemoved(
  app: App,
  batch: Batch,
  removed: Removed,
  id: string = crypto.randomUUID(),
): Promise<void> {
  const entry = entryOf(removed, id, app.now());
  if (!entry) return;
  await putEntries(app, batch, (entries) => [entry, ...entries.filter((it) => it.id !== id)]);
  batch.put(removedKey(id), removed);
}

/** The ids of what this batch has put into Recently removed. */
export async function removedIn({ store }: App, batch: Batch): Promise<string[]> {
  const before = new Set((await store.read(RECENTLY_REMOVED)).map(({ id }) => id));
  return (await batch.read(RECENTLY_REMOVED)).map(({ id }) => id).filter((id) => !before.has(id));
}
