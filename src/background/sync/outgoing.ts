import { fingerprint } from '../../core/fingerprint';
import { keysOf, pack, sizeOf, type Items } from './blobs';
import { HEAD, indexesIn } from './incoming';
import { isNewer, type Index, type SyncState } from './state';

/** Browsers allow 102,400 bytes in 512 items. The rest is left for this device's index. */
const QUOTA = { bytes: 92_000, items: 500 };
/** No list this long compresses into the quota. */
const HOPELESS_LENGTH = 1_000_000;

/** The blobs that some device still needs: each index, and the newest version of each part. */
function neededBy(items: Items, device: string, own: Index): Set<string> {
  const indexes = indexesIn(items, device);
  const newest = new Map(own);
  for (const [name, version] of [...indexes.values()].flatMap((index) => index ?? [])) {
    if (isNewer(version, newest.get(name))) newest.set(name, version);
  }
  return new Set([...indexes.keys(), ...[...newest.values()].flatMap(({ hash }) => hash ?? [])]);
}

/** Only blobs that this device published may go. Others may belong to an update whose index is still on its way. */
export function unneededKeys(items: Items, { device, published }: SyncState, own: Index, keep = ''): string[] {
  const needed = neededBy(items, device, own).add(keep);
  return published.filter((hash) => !needed.has(hash)).flatMap((hash) => keysOf(items, hash));
}

export interface Outgoing {
  state: SyncState;
  set: Items;
  remove: string[];
}

/** Adds as many of the changed parts as fit, smallest first, and says what to write. */
export function planWrite(items: Items, state: SyncState, parts: Map<string, string>, changed: Index): Outgoing {
  const index = new Map(state.index);
  const tooLarge: string[] = [];
  let set: Items = {};
  const lengthOf = (name: string): number => parts.get(name)?.length ?? 0;
  for (const [name, version] of changed.toSorted(([a], [b]) => lengthOf(a) - lengthOf(b))) {
    const text = parts.get(name);
    const grown = { ...set, ...(text !== undefined && text.length < HOPELESS_LENGTH && pack(text)) };
    const gone = unneededKeys(items, state, [...new Map(index).set(name, version)]);
    const after = Object.fromEntries(Object.entries({ ...items, ...grown }).filter(([key]) => !gone.includes(key)));
    const fits =
      lengthOf(name) < HOPELESS_LENGTH && sizeOf(after) <= QUOTA.bytes && Object.keys(after).length <= QUOTA.items;
    if (fits || text === undefined) {
      set = grown;
      index.set(name, version);
    } else tooLarge.push(name);
  }
  // A blob that another device tidied away too soon is written again.
  for (const [name, { hash }] of index) {
    const text = parts.get(name);
    if (hash && text && !keysOf(items, hash).length && fingerprint(text) === hash) set = { ...set, ...pack(text) };
  }
  const own = [...index].sort(([a], [b]) => (a < b ? -1 : 1));
  const head = fingerprint(JSON.stringify(own));
  set = { ...set, ...pack(JSON.stringify(own)), [HEAD + state.device]: head };
  return {
    state: { ...state, index: own, tooLarge, published: [head, ...own.flatMap(([, { hash }]) => hash ?? [])] },
    set: Object.fromEntries(Object.entries(set).filter(([key, value]) => items[key] !== value)),
    remove: unneededKeys(items, state, own, head),
  };
}
