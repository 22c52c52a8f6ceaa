import { Refusal } from '../../core/phrases';
import type { Settings } from '../../core/schema/settings';
import { countRules } from '../../core/settings/document';
import type { App } from '../app';
import type { Batch } from '../storage/store';
import { RESTORE_POINTS, restoreSlot, REVISION, SETTINGS } from './slots';

const KEPT = 5;

/** Ticking tasks off would otherwise push out every point that matters. */
function isWorthKeeping(before: Settings, after: Settings): boolean {
  const outline = ({ tasks, groups, ...rest }: Settings): string =>
    JSON.stringify([rest, groups.map(({ rules, ...group }) => group)]);
  const isSameList = (a: string[], b: string[] = []): boolean =>
    a.length === b.length && a.every((rule, index) => rule === b[index]);
  return (
    outline(before) !== outline(after) ||
    before.groups.some(({ rules }, index) => !isSameList(rules, after.groups[index]?.rules))
  );
}

/** Stores new settings, and in the same write keeps the old ones as a restore point. */
export async function putSettings({ store, now }: App, batch: Batch, settings: Settings): Promise<void> {
  const [before, points] = await Promise.all([store.read(SETTINGS), store.read(RESTORE_POINTS)]);
  batch.put(SETTINGS, settings);
  batch.put(REVISION, (await store.read(REVISION)) + 1);
  if (!isWorthKeeping(before, settings)) return;
  const id = (points[0]?.id ?? 0) + 1;
  const ruleCount = countRules(before.groups);
  const point = { id, at: now(), groupCount: before.groups.length, ruleCount, lockMinutes: before.lock.delayMinutes };
  batch.put(restoreSlot(id % KEPT), before);
  batch.put(RESTORE_POINTS, [point, ...points].slice(0, KEPT));
}

export async function readRestorePoint({ store }: App, id: number): Promise<Settings> {
  const isKept = (await store.read(RESTORE_POINTS)).some((point) => point.id === id);
  const settings = isKept && (await store.readOnce(restoreSlot(id % KEPT)));
  if (!settings) throw new Refusal('restoreGone');
  return settings;
}
