import { withExpressions } from '../../common/load-expressions';
import { WAY_OUT_MS } from '../../core/lock/strict-hours';
import { groupName } from '../../core/schema/group-name';
import type { Group } from '../../core/schema/settings';
import { MINUTE } from '../../core/time/local-clock';
import type { Keys } from '../../protocol/messages/lock';
import type { Changed } from '../../protocol/messages/settings';
import type { App } from '../app';
import { enforce } from '../enforce';
import { SETTINGS } from '../settings/slots';
import type { Batch } from '../storage/store';
import { holdBack, type HeldChange } from './hold-changes';
import { asksForProof } from './is-locked';
import { LockRefusal } from './lock-refusal';
import { checkPassage } from './passage';
import { checkPassword } from './password';
import { PASSWORD } from './slots';

class ProofNeeded extends Error {}

async function checkProof(app: App, typed: string | null): Promise<void> {
  const stored = await app.store.read(PASSWORD);
  if (!stored) await checkPassage(app, typed);
  else if (typed === null) throw new LockRefusal({ kind: 'password' }, 'passwordNeeded');
  else await checkPassword(app, stored, typed);
}

export interface Gate {
  /** Throws unless the password or passage, if there is one, was given. */
  prove: () => Promise<void>;
  /** Takes a loosening through the whole lock. Null if it may go ahead now. `objector` is a strict group that it loosens. */
  admit: (change: HeldChange, objector?: Group) => Promise<Changed | null>;
}

/**
 * Runs a write that may loosen, and puts the result into force. The slow check of a password is made only if the job
 * turns out to need it, and outside the queue of writes; the job is then run again.
 */
export async function throughLock<T>(app: App, keys: Keys, job: (batch: Batch, gate: Gate) => Promise<T>): Promise<T> {
  const attempt = (isProven: boolean): Promise<T> =>
    app.store.transact((batch) => {
      const prove = async (): Promise<void> => {
        if (!isProven && (await asksForProof(app))) throw new ProofNeeded();
      };
      const admit: Gate['admit'] = async (change, objector) => {
        if (objector && !keys.wayOut) throw new LockRefusal({ kind: 'wayOut' }, 'strictRefused', groupName(objector));
        await prove();
        const wait = Math.max((await app.store.read(SETTINGS)).lock.delayMinutes * MINUTE, objector ? WAY_OUT_MS : 0);
        return wait > 0 ? holdBack(app, batch, change, wait) : null;
      };
      return job(batch, { prove, admit });
    });
  const result = await withExpressions(app.platform, () => attempt(false)).catch(async (error: unknown) => {
    if (!(error instanceof ProofNeeded)) throw error;
    await checkProof(app, keys.password ?? null);
    return attempt(true);
  });
  await enforce(app);
  return result;
}
