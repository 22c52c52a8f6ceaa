import { withExpressions } from '../../common/load-expressions';
import { asksForProof } from '../../core/changes/commit';
import type { StorageArea } from '../../platform';
import type { App } from '../app/app';
import { errorText } from '../app/faults';
import { putCommitted, readCommitted } from '../state/changes';
import { SETTINGS } from '../state/slots';
import type { Items } from './blobs';
import { HEAD } from './incoming';
import { planWrite, unneededKeys } from './outgoing';
import { partsOf } from './parts';
import { hashesOf, localChanges, newState, receive } from './receive';
import { ownUseKeys, publishUse, takeInUse } from './share-use';
import { SYNC } from './slots';
import type { SyncState } from './state';

/** A write is at most two operations, and browsers allow 1,800 of those an hour. */
const WRITE_EVERY_MS = 5000;
const RETRY_MS = 120_000;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function takeIn(app: App, items: Items, state: SyncState): Promise<SyncState> {
  return app.store.transact(async (batch) => {
    const here = await readCommitted(app);
    const next = receive({ ...here, state }, items, app.now(), asksForProof(here));
    await putCommitted(app, batch, {
      ...here,
      ...next,
      pending: isSame(next.pending, here.pending) ? here.pending : next.pending,
    });
    if (!isSame(next.state, state)) batch.put(SYNC, next.state);
    return next.state;
  });
}

/** Returns when to try again, if it is too soon to write. */
async function publish(app: App, area: StorageArea, items: Items, before: SyncState): Promise<number> {
  const [settings, now] = [await app.store.read(SETTINGS), app.now()];
  const { state, set, remove } = planWrite(items, before, partsOf(settings), localChanges(settings, before, now));
  const hasWork = Object.keys(set).length + remove.length > 0;
  if (hasWork && Math.abs(now - before.wroteAt) < WRITE_EVERY_MS)
    return now + WRITE_EVERY_MS - Math.abs(now - before.wroteAt);
  if (remove.length) await area.remove(remove);
  if (Object.keys(set).length) await area.set(set);
  // What did not fit stays unseen, so that it is tried again.
  const seen = [...hashesOf(settings)].filter(([name]) => !state.tooLarge.includes(name));
  const after = { ...state, seen, error: null, wroteAt: hasWork ? now : before.wroteAt };
  await app.store.update(SYNC, (current) => (isSame(current, after) ? current : after));
  return Infinity;
}

/** Brings this device and the browser's sync storage into step. Returns when it must run again. */
export async function exchange(app: App): Promise<number> {
  const [area, state] = [app.platform.sync, await app.store.read(SYNC)];
  if (!area || !state) return Infinity;
  try {
    const items = await area.get(null);
    const received = await withExpressions(app.platform, () => takeIn(app, items, state));
    await takeInUse(app, items);
    return Math.min(await publish(app, area, items, received), await publishUse(app, area, items));
  } catch (cause) {
    const error = errorText(app, cause);
    await app.store.update(SYNC, (current) => current && { ...current, error });
    return app.now() + RETRY_MS;
  }
}

/** Switching off takes back whatever no other device needs. */
export function setSync(app: App, on: boolean): Promise<void> {
  return app.enforcing(async () => {
    const [area, state] = [app.platform.sync, await app.store.read(SYNC)];
    await app.store.update(SYNC, () => (on ? (state ?? newState(crypto.randomUUID().slice(0, 8))) : null));
    if (area && state && !on)
      await area.remove([
        HEAD + state.device,
        ...(await ownUseKeys(app)),
        ...unneededKeys(await area.get(null), state, []),
      ]);
  });
}
