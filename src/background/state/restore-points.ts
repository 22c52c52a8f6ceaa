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

function sizeOf({ groups }: Settings): { groupCount: number; ruleCount: number } {
  return { groupCount: groups.length, ruleCount: countRules(groups) };
}

/** Keeps the settings that are being replaced. Tasks are no part of a restore point. */
export async function putRestorePoint(app: App, batch: Batch, before: Settings, after: Settings): Promise<void> {
  if (isEqual({ ...before, tasks: [] }, { ...after, tasks: [] })) return;
  const points = await app.store.read(RESTORE_POINTS);
  const id = (points[0]?.id ?? 0) + 1;
  const point = { id, at: app.now(), ...sizeOf(before), lockMinutes: before.lock.delayMinutes };
  batch.put(restoreKey(id), { ...before, tasks: [] });
  batch.put(RESTORE_POINTS, [point, ...points].slice(0, KEPT));
}

export async function readRestorePoint({ store }: App, id: number): Promise<Settings> {
  const isKept = (await store.read(RESTORE_POINTS)).some((point) => point.id === id);
  const settings = isKept && (await store.read(restoreKey(id)));
  if (!settings) throw new Refusal('restoreGone');
  return settings;
}

export async function rewriteRestorePoints(batch: Batch, change: (settings: Settings) => Settings): Promise<void> {
  const points = (await batch.read(RESTORE_POINTS)).map(async (point) => {
    const before = await batch.read(restoreKey(point.id));
    const after = before && change(before);
    if (!after || isEqual(before, after)) return point;
    batch.put(restoreKey(point.id), after);
    return { ...point, ...sizeOf(after) };
  });
  batch.put(RESTORE_POINTS, await Promise.all(points));
}
