import { fingerprint } from '../fingerprint';
import { isEqual } from '../is-equal';
import { keysOf, pack, QUOTA, sizeOf, type Items } from './blobs';
import { HEAD, indexesIn, isReplacedIn } from './indexes';
import { ORDER } from './order';
import { hashOf, textOf } from './parts';
import type { Index, Part, SyncState, Version } from './state';
import { isInherited } from './unmarked';

export interface Write {
  /** What to store once the write has succeeded. */
  state: SyncState;
  remove: string[];
  set: Items;
}

/** The blobs that some device still needs: each index, and each version that no other replaces. */
function neededBy(others: Map<string, Index>, own: Index): Set<string> {
  const all = [...others.values(), own].flat();
  const current = all.filter(([name, version]) => !isReplacedIn(all, name, version));
  return new Set([...others.keys(), ...current.flatMap(([, { hash }]) => hash ?? [])]);
}

/** Only blobs that this device knows may go. Others may belong to an update whose index is still on its way. */
function unneededKeys(items: Items, { published }: SyncState, needed: Set<string>): string[] {
  return published.filter((hash) => !needed.has(hash)).flatMap((hash) => keysOf(items, hash));
}

/** What a device takes back when sync is switched off. */
export function keysToWithdraw(items: Items, state: SyncState): string[] {
  const needed = neededBy(indexesIn(items, state.device), []);
  return [HEAD + state.device, ORDER + state.device, ...unneededKeys(items, state, needed)];
}

function isUnpublished(part: Part): boolean {
  return (
    part.behind !== 'oversized' && !isInherited(part) && !isEqual(part.marks.clock, part.version?.marks?.clock ?? {})
  );
}

interface Update {
  name: string;
  version: Version;
  blob: Items;
}

function updateOf(name: string, { value, marks, version: known }: Part, now: number): Update {
  const text = textOf(name, value);
  const hash = hashOf(text);
  // New marks on the same text are no news to an older release, and must not overrule its edits.
  const stamp = known?.hash === hash ? known.stamp : Math.max(now, (known?.stamp ?? 0) + 1);
  return { name, version: { stamp, hash, origin: known?.origin ?? hash ?? '', marks }, blob: text ? pack(text) : {} };
}

function writeOf(items: Items, state: SyncState, others: Map<string, Index>, updates: Update[]): Write {
  const versions = new Map(updates.map(({ name, version }) => [name, version]));
  const parts = state.parts.map(([name, part]): [string, Part] => {
    const version = versions.get(name);
    return [name, version ? { ...part, version } : part];
  });
  const own: Index = parts.flatMap(([name, { version }]): Index => (version ? [[name, version]] : []));
  const index = JSON.stringify(own.sort(([a], [b]) => (a < b ? -1 : 1)));
  const head = fingerprint(index);
  const needed = neededBy(others, own).add(head);
  // A blob that another device tidied away too soon is written again.
  const lost = parts.flatMap(([name, { value, version }]) => {
    if (!version?.hash || versions.has(name) || !needed.has(version.hash) || keysOf(items, version.hash).length)
      return [];
    const text = textOf(name, value);
    return text && hashOf(text) === version.hash ? [pack(text)] : [];
  });
  const order = state.order[0] ? { [ORDER + state.device]: JSON.stringify(state.order) } : {};
  const wanted = [...updates.map(({ blob }) => blob), ...lost, pack(index), order, { [HEAD + state.device]: head }];
  const named = [...state.published, head, ...own.flatMap(([, { hash }]) => hash ?? [])];
  return {
    state: { ...state, parts, published: [...new Set(named)].filter((hash) => needed.has(hash)) },
    remove: unneededKeys(items, state, needed),
    set: Object.fromEntries(wanted.flatMap((it) => Object.entries(it)).filter(([key, value]) => items[key] !== value)),
  };
}

function fits(items: Items, { remove, set }: Write): boolean {
  const after = Object.fromEntries(Object.entries({ ...items, ...set }).filter(([key]) => !remove.includes(key)));
  return sizeOf(after) <= Math.max(QUOTA.bytes, sizeOf(items)) && Object.keys(after).length <= QUOTA.items;
}

/** Publishes as many of the changed parts as fit, smallest first, and says what to write. */
export function planWrite(items: Items, state: SyncState, now: number): Write {
  const others = indexesIn(items, state.device);
  const updates = state.parts
    .filter(([, part]) => isUnpublished(part))
    .map(([name, part]) => updateOf(name, part, now));
  const tooLarge = state.parts.filter(([, { behind }]) => behind === 'oversized').map(([name]) => name);
  let write = writeOf(items, state, others, updates);
  if (updates.length && !fits(items, write)) {
    const taken: Update[] = [];
    for (const update of updates.sort((a, b) => sizeOf(a.blob) - sizeOf(b.blob))) {
      const isRemoval = update.version.hash === null;
      if (isRemoval || fits(items, writeOf(items, state, others, [...taken, update]))) taken.push(update);
      else tooLarge.push(update.name);
    }
    write = writeOf(items, state, others, taken);
  }
  return { ...write, state: { ...write.state, tooLarge } };
}
