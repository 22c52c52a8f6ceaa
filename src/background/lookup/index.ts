import { fingerprint, printOfLines } from '../../core/fingerprint';
import { drawersOf, outlineOf } from '../../core/rules/excerpt';
import { listsInUse } from '../../core/subscriptions/addresses';
import type { App, Feature } from '../app';
import { SETTINGS } from '../settings/slots';
import { inBackground } from '../shared/in-background';
import type { Batch, Store } from '../storage/store';
import { allGroups } from '../subscriptions/copies';
import { copySlot } from '../subscriptions/slots';
import { drawerSlot, INDEXES, outlineSlot, type Index, type ListSlot } from './slots';

/** Fewer are read whole about as quickly. */
const MIN_RULES = 15_000;
const RULES_A_DRAWER = 4000;
/** New rules come into force first, and a run of edits is indexed once. */
const WAIT_MS = 2000;

const cancels = new WeakMap<App, () => void>();

interface Source {
  slot: ListSlot<unknown>;
  value: unknown;
  stamp: string;
  size: number;
}

async function sourcesOf(app: App): Promise<Source[]> {
  const slots: ListSlot<object>[] = [SETTINGS, ...listsInUse(await allGroups(app)).map(copySlot)];
  const sources = slots.map(async (slot) => {
    const value = await app.store.read(slot);
    const [stamp, size] = [app.store.stampOf(value), slot.listsIn(value).reduce((sum, it) => sum + it.length, 0)];
    return stamp && size >= MIN_RULES ? [{ slot, value, stamp, size }] : [];
  });
  return (await Promise.all(sources)).flat();
}

function putIndex(batch: Batch, { slot, value, stamp, size }: Source, old: Index | undefined): Index {
  if (old?.stamp === stamp) return old;
  const [{ key }, lists] = [slot, slot.listsIn(value)];
  const [print, drawers] = [fingerprint(lists.map(printOfLines).join()), Math.ceil(size / RULES_A_DRAWER)];
  batch.put(outlineSlot(slot), { stamp, value: slot.withLists(value, lists.map(outlineOf)) });
  if (print !== old?.print) {
    const filed = lists.map((list) => drawersOf(list, drawers));
    for (let n = 0; n < drawers; n++) batch.put(drawerSlot(key, n), { print, lists: filed.map((it) => it[n] ?? '') });
  }
  return { key, stamp, print, drawers };
}

async function putIndexes(store: Store, batch: Batch, sources: Source[]): Promise<void> {
  const before = await store.read(INDEXES);
  const find = (indexes: Index[], key: string): Index | undefined => indexes.find((it) => it.key === key);
  const after = sources.map((source) => putIndex(batch, source, find(before, source.slot.key)));
  batch.put(INDEXES, after);
  for (const { key, drawers } of before) {
    const kept = find(after, key)?.drawers ?? 0;
    if (!kept) batch.remove(outlineSlot({ key, parse: () => null }));
    for (let n = kept; n < drawers; n++) batch.remove(drawerSlot(key, n));
  }
}

/** Keeps an index beside each long list, from which a waking worker answers without reading the list. */
export const lookup = {
  apply: async (app) => {
    const { store } = app;
    const stamps = (all: { stamp: string }[]): string => all.map(({ stamp }) => stamp).join();
    cancels.get(app)?.();
    if (stamps(await sourcesOf(app)) === stamps(await store.read(INDEXES))) return;
    const write = (): Promise<void> => store.transact(async (batch) => putIndexes(store, batch, await sourcesOf(app)));
    const cancel = app.after(WAIT_MS, () => inBackground(app.enforcing(write)));
    cancels.set(app, cancel);
  },
  handlers: {},
} satisfies Feature;
