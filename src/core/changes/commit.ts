import { fingerprint } from '../fingerprint';
import { isEqual } from '../is-equal';
import { mayLoosen } from '../lock/may-loosen';
import { strictObjector, WAY_OUT_MS } from '../lock/strict-hours';
import { Refusal, type Phrase, type TextKey } from '../phrases';
import { groupName } from '../schema/group-name';
import type { Group, Settings } from '../schema/settings';
import { withoutList } from '../subscriptions/shrinking';
import { MINUTE } from '../time/local-clock';
import { nextDutyChange } from '../time/schedule';
import { badEntriesIn, faultsIn } from './check';
import { applyEdits } from './edit';
import { afterEdits, applyPending, type Change, type Pending } from './pending';

/** All that decides what becomes of a change, and all that a change to the settings alters. */
export interface Committed {
  settings: Settings;
  pending: Pending[];
  hasPassword: boolean;
}

/** A change, and where it came from. */
export type Proposal =
  /** `isProven` once the password or the passage was given. `wayOut` agrees to three days where strict hours refuse. */
  | { from: 'person'; change: Change; isProven?: boolean; wayOut?: boolean }
  /** The removal of a password by someone who cannot give it. */
  | { from: 'forgotten'; change: Change }
  /** One part of the settings, from another device. */
  | { from: 'sync'; change: Change; part: string }
  /** A change whose wait is over. */
  | { from: 'wait'; change: Pending };

/** `state` is what must be stored. It holds the very same `settings` and `pending` where those did not change. */
export type Outcome = { state: Committed } & (
  { kind: 'lands' } | { kind: 'waits'; until: number } | { kind: 'refused'; refusal: Refusal }
);

/** What a refused message must be sent again with. */
export type Needs = { kind: 'password' | 'wayOut' } | { kind: 'passage'; text: string };

/** A refusal that says what would overcome it. */
export class LockRefusal extends Refusal {
  readonly needs: Needs;

  constructor(needs: Needs, key: TextKey, ...args: Phrase['args']) {
    super(key, ...args);
    this.needs = needs;
  }
}

/** The change can go on once the password or the passage has been checked. */
export class ProofNeeded extends Refusal {
  constructor() {
    super('passwordNeeded');
  }
}

export function asksForProof({ settings, hasPassword }: Committed): boolean {
  return hasPassword || settings.lock.passage === true;
}

export function isLocked(state: Committed): boolean {
  return state.settings.lock.delayMinutes > 0 || asksForProof(state);
}

const delayOf = ({ settings }: Committed): number => settings.lock.delayMinutes * MINUTE;

/** The edits overrule the changes that were asked for `earlier`, and are overruled by those asked for `afterwards`. */
function land(
  state: Committed,
  after: Settings,
  edits: Change['edits'],
  earlier: Pending[],
  afterwards: Pending[] = [],
): Outcome {
  const settings = isEqual(after, state.settings) ? state.settings : after;
  const pending = [...afterEdits(earlier, edits, settings), ...afterwards];
  return {
    kind: 'lands',
    state: { ...state, settings, pending: isEqual(pending, state.pending) ? state.pending : pending },
  };
}

function hold(state: Committed, held: Pending): Outcome {
  const place = state.pending.findIndex(({ id }) => id === held.id);
  const pending = place === -1 ? [...state.pending, held] : state.pending.with(place, held);
  return { kind: 'waits', until: held.until, state: { ...state, pending } };
}

const idOf = (change: Change): string => fingerprint(JSON.stringify(change));

/** Asking for the same change again never lengthens its wait, nor lists it twice. */
function holdFor(state: Committed, change: Change, waitMs: number, now: number): Outcome {
  const id = idOf(change);
  const pending = state.pending.filter((it) => it.id !== id || !it.error);
  const same = pending.find((it) => it.id === id);
  const until = Math.min(same?.until ?? Infinity, Math.round(now + waitMs));
  return hold({ ...state, pending }, { ...change, id, askedAt: now, ...same, until });
}

/** When a strict group stops holding back a change: as it goes off duty, and after three days at the latest. */
function strictUntil(objector: Group, askedAt: number, now: number): number {
  return Math.min(nextDutyChange(objector, now), askedAt + WAY_OUT_MS);
}

/** The settings by which the lock and strict hours judge a change. */
function asJudged(after: Settings, { acceptsList }: Change): Settings {
  return acceptsList ? withoutList(after, acceptsList.url) : after;
}

function loosens(state: Committed, after: Settings, { endsFocus, startsBreak, removesPassword }: Change): boolean {
  return endsFocus !== undefined || Boolean(startsBreak ?? removesPassword) || mayLoosen(state.settings, after);
}

function fromPerson(
  state: Committed,
  { change, isProven, wayOut }: Proposal & { from: 'person' },
  now: number,
): Outcome {
  const after = applyEdits(state.settings, change.edits, change.acceptsClashes ? badEntriesIn : faultsIn);
  const judged = asJudged(after, change);
  const objector = strictObjector(state.settings, judged, now);
  if (objector && !wayOut) throw new LockRefusal({ kind: 'wayOut' }, 'strictRefused', groupName(objector));
  if (objector ?? (isLocked(state) && loosens(state, judged, change))) {
    if (asksForProof(state) && !isProven) throw new ProofNeeded();
    const waitMs = Math.max(delayOf(state), objector ? WAY_OUT_MS : 0);
    if (waitMs > 0) return holdFor(state, change, waitMs, now);
  }
  const id = state.pending.length ? idOf(change) : '';
  return land(
    state,
    after,
    change.edits,
    state.pending.filter((it) => it.id !== id),
  );
}

/** Nobody is there to be asked, so what would be refused for a clash lands, and what the lock would refuse waits. */
function fromSync(state: Committed, { change, part }: Proposal & { from: 'sync' }, now: number): Outcome {
  const after = applyEdits(state.settings, change.edits, badEntriesIn);
  const pending = state.pending.filter(({ syncPart }) => syncPart !== part);
  const objector = strictObjector(state.settings, after, now);
  if (!objector && !(isLocked(state) && loosens(state, after, change)))
    return land(state, after, change.edits, pending);
  const until = delayOf(state) || !objector ? now + delayOf(state) : strictUntil(objector, now, now);
  const needsProof = asksForProof(state);
  const held = { ...change, id: `sync:${part}`, syncPart: part, askedAt: now, until, needsProof };
  // The same change arriving again keeps its place in time, and any proof that was given for it.
  const same = state.pending.find((it) => it.syncPart === part && !it.error && isEqual(it.edits, change.edits));
  return hold({ ...state, pending }, { ...held, ...same, later: undefined });
}

function fromWait(state: Committed, change: Pending, now: number): Outcome {
  const { id, edits, later = [], askedAt = change.until } = change;
  const after = applyPending(state.settings, change);
  const objector = now < askedAt + WAY_OUT_MS && strictObjector(state.settings, asJudged(after, change), now);
  if (objector) return hold(state, { ...change, askedAt, until: strictUntil(objector, askedAt, now) });
  const place = state.pending.findIndex((it) => it.id === id);
  return land(state, after, [...edits, ...later], state.pending.slice(0, place), state.pending.slice(place + 1));
}

/** The one way in which settings change. It says whether a change lands, waits or is refused, and what to store. */
export function commit(state: Committed, proposal: Proposal, now: number): Outcome {
  try {
    switch (proposal.from) {
      case 'person':
        return fromPerson(state, proposal, now);
      case 'forgotten':
        return holdFor(state, proposal.change, Math.max(WAY_OUT_MS, delayOf(state)), now);
      case 'sync':
        return fromSync(state, proposal, now);
      case 'wait':
        return fromWait(state, proposal.change, now);
    }
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return { kind: 'refused', refusal, state };
  }
}
