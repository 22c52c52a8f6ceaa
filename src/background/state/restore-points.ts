import * as v from 'valibot';
import { isEqual } from '../../core/is-equal';
import { Refusal } from '../../core/phrases';
import type { Settings } from '../../core/schema/settings';
import { countRules, parseSettings } from '../../core/settings/document';
import type { App } from '../app/app';
import { storageKey, type StorageKey } from '../storage/key';
import type { Batch } from '../storage/store';

const KEPT = 5;

const PointSchema = v.object({
  id: v.number(),
  at: v.number(),
  groupCount: v.number(),
  ruleCount: v.number(),
  lockMinutes: v.number(),
});

/** Newest first. */
export const RESTORE_POINTS = storageKey('local', 'restorePoints', v.array(PointSchema), []);

function restoreKey(id: number): StorageKey<Settings | null> {
  const name = `restore:${id % KEPT}`;
  return { area: 'local', name, parse: parseSettings, empty: () => null, hasLists: true, isCold: true };
}

export const RESTORE_KEYS = Array.from({ length: KEPT }, (_, id) => restoreKey(id));

/** Keeps the settings that are being replaced. */
export async function putRestorePoint(app: App, batch: Batch, before: Settings, after: Settings): Promise<void> {
  // Ticking tasks off would otherwise push out every point that matters.
  if (isEqual({ ...before, tasks: [] }, { ...after, tasks: [] })) return;
  const points = await app.store.read(RESTORE_POINTS);
  const id = (points[0]?.id ?? 0) + 1;
  const { groups, lock } = before;
  const point = {
    id,
    at: app.now(),
    groupCount: groups.length,
    ruleCount: countRules(groups),
    lockMinutes: lock.delayMinutes,
  };
  batch.put(restoreKey(id), before);
  batch.put(RESTORE_POINTS, [point, ...points].slice(0, KEPT));
}

export async function readRestorePoint({ store }: App, id: number): Promise<Settings> {
  const isKept = (await store.read(RESTORE_POINTS)).some((point) => point.id === id);
  const settings = isKept && (await store.read(restoreKey(id)));
  if (!settings) throw new Refusal('restoreGone');
  return settings;
}
