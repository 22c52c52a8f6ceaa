import { badEntriesIn } from '../../core/changes/check';
import { applyEdits, type Edit } from '../../core/changes/edit';
import { afterEdits, type Pending } from '../../core/changes/pending';
import { fingerprint } from '../../core/fingerprint';
import { mayLoosen } from '../../core/lock/may-loosen';
import { strictObjector } from '../../core/lock/strict-hours';
import type { Settings } from '../../core/schema/settings';
import { defaultSettings } from '../../core/settings/document';
import { MINUTE } from '../../core/time/local-clock';
import type { Items } from './blobs';
import { arrivalsIn } from './incoming';
import { editFor, joined, partsOf } from './parts';
import type { Index, SyncState } from './state';

/** A new device's untouched defaults are not edits, and must not replace what the others have. */
export function newState(device: string): SyncState {
  const seen = [...partsOf(defaultSettings())].map(([name, text]): [string, string] => [name, fingerprint(text)]);
  return { device, index: [], seen, published: [], tooLarge: [], wroteAt: 0, error: null };
}

export function hashesOf(settings: Settings): Map<string, string> {
  return new Map([...partsOf(settings)].map(([name, text]) => [name, fingerprint(text)]));
}

/** The parts that were edited here and are not yet published. */
export function localChanges(settings: Settings, state: SyncState, now: number): Index {
  const [hashes, seen, index] = [hashesOf(settings), new Map(state.seen), new Map(state.index)];
  return [...new Set([...hashes.keys(), ...seen.keys()])].flatMap((name): Index => {
    const [hash = null, known] = [hashes.get(name), index.get(name)];
    if (hash === (seen.get(name) ?? null) || hash === known?.hash) return [];
    return [[name, { hash, stamp: Math.max(now, (known?.stamp ?? 0) + 1), origin: known?.origin ?? hash ?? '' }]];
  });
}

export interface Here {
  settings: Settings;
  pending: Pending[];
  state: SyncState;
}

/** Takes in what other devices changed. Each part that may loosen waits for the lock by itself. */
export function receive({ settings, pending, state }: Here, items: Items, now: number, needsProof: boolean): Here {
  const index = new Map(state.index);
  const [mine, changed] = [partsOf(settings), new Map(localChanges(settings, state, now))];
  const seen = new Map(state.seen);
  const edits = new Map<string, Edit>();
  for (const [name, { version, text }] of arrivalsIn(items, state.device, index)) {
    const [own, { origin }] = [mine.get(name), changed.get(name) ?? index.get(name) ?? version];
    const isUnrelated = origin !== version.origin;
    index.set(name, version);
    // An edit that is waiting to be published is the later one.
    if (changed.has(name) && (!isUnrelated || state.tooLarge.includes(name))) continue;
    edits.set(name, editFor(name, isUnrelated && own ? joined(name, text ?? own, own) : text));
    if (version.hash) seen.set(name, version.hash);
    else seen.delete(name);
  }
  const all = edits.size ? applyEdits(settings, [...edits.values()]) : settings;
  const wait = settings.lock.delayMinutes * MINUTE;
  const held = [...edits].filter(([, edit]) => {
    const after = applyEdits(settings, [edit], badEntriesIn);
    return wait > 0 || needsProof ? mayLoosen(settings, after) : strictObjector(settings, after, now);
  });
  for (const [name] of held) {
    const own = mine.get(name);
    if (own) seen.set(name, fingerprint(own));
  }
  const rest = [...edits].filter(([name]) => !held.some(([other]) => other === name)).map(([, edit]) => edit);
  const isCurrent = ({ syncPart }: Pending): boolean => !syncPart || !(edits.has(syncPart) || changed.has(syncPart));
  const [after, waiting] = [held.length ? applyEdits(settings, rest, badEntriesIn) : all, pending.filter(isCurrent)];
  return {
    settings: after,
    pending: [
      ...(rest.length ? afterEdits(waiting, rest, after) : waiting),
      ...held.map(([name, edit]) => ({
        id: `sync:${name}`,
        syncPart: name,
        until: now + wait,
        askedAt: now,
        needsProof,
        edits: [edit],
      })),
    ],
    state: { ...state, index: [...index], seen: [...seen] },
  };
}
