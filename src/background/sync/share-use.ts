import type { Items } from '../../core/sync/blobs';
import { hearUse, reportOfUse } from '../../core/time/shared-use';
import type { StorageArea } from '../../platform';
import type { App } from '../app/app';
import { USAGE } from '../state/keys';
import { readState } from '../state/read-state';

/** Releases that do not share budgets read only `device:` and `blob:` items, and remove only their own. */
const USE = 'use:';
/** 120 of the 1,800 writes that browsers allow in an hour. */
const SHARE_EVERY_MS = 30_000;

export async function takeInUse(app: App, items: Items): Promise<void> {
  const { policy, now } = await readState(app);
  await app.store.update(USAGE, (usage) =>
    Object.keys(items)
      .filter((key) => key.startsWith(USE) && key !== USE + (usage.sharing?.device ?? ''))
      .reduce((sum, key) => hearUse(sum, policy.groups, key.slice(USE.length), items[key], now), usage),
  );
}

/** Returns when to try again, if it is too soon to write. */
export async function publishUse(app: App, area: StorageArea, items: Items): Promise<number> {
  const { policy, usage, now } = await readState(app);
  const { device, wroteAt } = usage.sharing ?? { device: crypto.randomUUID().slice(0, 8), wroteAt: 0 };
  const report = reportOfUse(usage, policy.groups, device);
  if (report === (items[USE + device] ?? null)) return Infinity;
  const wait = SHARE_EVERY_MS - Math.abs(now - wroteAt);
  if (wait > 0) return now + wait;
  // The name is kept first. A report under a name that was then forgotten would be heard as another device's.
  await app.store.update(USAGE, (usage) => ({ ...usage, sharing: { device, wroteAt: now } }));
  await (report === null ? area.remove([USE + device]) : area.set({ [USE + device]: report }));
  return Infinity;
}

export async function ownUseKeys(app: App): Promise<string[]> {
  const { sharing } = await app.store.read(USAGE);
  return sharing ? [USE + sharing.device] : [];
}
