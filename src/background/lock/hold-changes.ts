import { applyPending, type Pending } from '../../core/changes/pending';
import { fingerprint } from '../../core/fingerprint';
import { strictObjector, WAY_OUT_MS } from '../../core/lock/strict-hours';
import { EngineNeeded } from '../../core/rules/expressions';
import { withBreak } from '../../core/time/breaks';
import { MINUTE } from '../../core/time/local-clock';
import { nextDutyChange } from '../../core/time/schedule';
import type { Changed } from '../../protocol/messages/settings';
import type { App } from '../app';
import { putSettings } from '../settings/restore-points';
import { SETTINGS } from '../settings/slots';
import { errorText } from '../shared/error-text';
import type { Batch } from '../storage/store';
import { LEDGER } from '../time/slots';
import { BREAKS, PASSWORD, PENDING } from './slots';

export type HeldChange = Pick<Pending, 'edits' | 'endsFocus' | 'startsBreak' | 'removesPassword'>;

/** Asking for the same change again never lengthens its wait, nor lists it twice. */
export async function holdBack(
  { store, now }: App,
  batch: Batch,
  change: HeldChange,
  waitMs: number,
): Promise<Changed> {
  const waiting = await store.read(PENDING);
  const id = fingerprint(JSON.stringify(change));
  const same = waiting.find((it) => it.id === id && !it.error);
  const until = Math.min(same?.until ?? Infinity, Math.round(now() + waitMs));
  batch.put(PENDING, [...waiting.filter((it) => it.id !== id), { ...change, id, askedAt: now(), ...same, until }]);
  return { pendingUntil: new Date(until).toISOString() };
}

export function releaseTime({ until, error, needsProof }: Pending): number {
  return error || needsProof ? Infinity : until;
}

/** Applies the changes whose wait is over. One that meets strict hours waits on for their end. */
export function releaseDue(app: App): Promise<void> {
  const { store } = app;
  return store.transact(async (batch) => {
    const [waiting, now] = [await store.read(PENDING), app.now()];
    const due = waiting.filter((change) => releaseTime(change) <= now);
    if (!due.length) return;
    const kept = waiting.filter((it) => !due.includes(it));
    let [settings, ledger, breaks] = await Promise.all([store.read(SETTINGS), store.read(LEDGER), store.read(BREAKS)]);
    for (const change of due) {
      const { endsFocus, startsBreak, removesPassword, askedAt = change.until } = change;
      if (endsFocus === ledger.focusUntil) batch.put(LEDGER, (ledger = { ...ledger, focusUntil: 0 }));
      if (removesPassword) batch.put(PASSWORD, null);
      if (startsBreak) {
        // It runs from when it was due, so one that came due while the browser was closed is not saved up.
        const { groupIds, minutes, until = change.until + Math.round(minutes * MINUTE) } = startsBreak;
        if (until > now) batch.put(BREAKS, (breaks = withBreak(breaks, groupIds, until, now)));
      }
      try {
        const after = applyPending(settings, change);
        const objector = now < askedAt + WAY_OUT_MS && strictObjector(settings, after, now);
        if (objector)
          kept.push({ ...change, askedAt, until: Math.min(nextDutyChange(objector, now), askedAt + WAY_OUT_MS) });
        else settings = after;
      } catch (error) {
        if (error instanceof EngineNeeded) throw error;
        kept.push({ ...change, error: errorText(app, error) });
      }
    }
    batch.put(PENDING, kept);
    await putSettings(app, batch, settings);
  });
}
