import { unpack, type Items } from './blobs';
import { entriesOf } from './entries';
import { defaultOf, hashOf, isOversized, textOf, valueIn } from './parts';
import { marksFit, marksOf, type Clock, type Replica } from './replica';
import { newPart, type Part, type SyncState, type Version } from './state';

/* Older releases keep no marks. All that descends from one version of theirs counts as the work of a single device. */

const OLDER = '~';

/** A version without marks as one edit, which replaced everything that `clock` has seen. */
export function unmarkedReplica(name: string, value: unknown, { origin, stamp }: Version, clock: Clock): Replica {
  const device = OLDER + origin.slice(-5);
  const time = Math.max(stamp, (clock[device] ?? 0) + 1);
  return {
    clock: { ...clock, [device]: time },
    entries: entriesOf(name, value).map((it) => ({ ...it, device, time })),
  };
}

/** Whether the part is still as an older release left it here. It may be a copy of a version that has marks elsewhere. */
export function isInherited({ version, marks }: Part): boolean {
  return version !== undefined && !version.marks && Object.keys(marks.clock).every((it) => it.startsWith(OLDER));
}

/** Marks that an update of Offramp has made unreadable are dropped. */
export function withReadableMarks(name: string, part: Part): Part {
  if (!part.version || marksFit(name, part.value, part.marks)) return part;
  const version = { ...part.version, marks: undefined };
  return { ...part, version, marks: marksOf(name, part.value, unmarkedReplica(name, part.value, version, {})) };
}

/** Reads the state that an older release stored. It kept only hashes, so the values are found by those. */
export function upgraded({ index, seen, ...state }: SyncState, here: Map<string, unknown>, items: Items): SyncState {
  if (!index) return state;
  const seenHashes = new Map(seen);
  const find = (name: string, hash: string | null): unknown => {
    if (hash === null) return defaultOf(name);
    const known = [here.get(name) ?? null, defaultOf(name)].filter((value) => !isOversized(value));
    const text = known.map((value) => textOf(name, value)).find((it) => hashOf(it) === hash) ?? unpack(items, hash);
    return text === null ? undefined : valueIn(name, text);
  };
  const parts = index.map(([name, version]): [string, Part] => {
    const value = find(name, version.hash);
    if (value === undefined) return [name, newPart(name)];
    const marks = marksOf(name, value, unmarkedReplica(name, value, version, {}));
    return [name, { value, marks, version, seen: find(name, seenHashes.get(name) ?? null) }];
  });
  return { ...state, parts };
}
