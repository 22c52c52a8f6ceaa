import type { Change } from '../../core/changes/pending';
import { Refusal } from '../../core/phrases';
import { groupName } from '../../core/schema/group-name';
import type { Group } from '../../core/schema/settings';
import { breaksLeft, countBreak, mayBreak, withBreak } from '../../core/time/breaks';
import { MINUTE } from '../../core/time/local-clock';
import type { BreakStarted } from '../../protocol/messages/lock';
import type { Fields } from '../../protocol/table';
import type { App, Landing } from '../app/app';
import { throughLock } from '../state/changes';
import { BREAKS, MANAGED } from '../state/keys';
import { readState } from '../state/read-state';
import type { Batch } from '../storage/store';

/** The id under which a break may free this group, or null. An administrator's group is never freed. */
export async function breakIdOf({ store, now }: App, group: Group | undefined): Promise<string | null> {
  const isManaged = (await store.read(MANAGED)).groups.some(({ id }) => id === group?.id);
  return group?.enabled && !isManaged && mayBreak(group, now()) ? group.id : null;
}

async function groupsToFree(app: App, groupId: string | null | undefined): Promise<string[]> {
  const { groups } = (await readState(app)).policy;
  const chosen = groupId ? groups.filter(({ id }) => id === groupId || id === `own:${groupId}`) : groups;
  const ids = (await Promise.all(chosen.map((group) => breakIdOf(app, group)))).filter((id) => id !== null);
  if (ids.length) return ids;
  if (!groupId) throw new Refusal('breakNothing');
  throw chosen[0] ? new Refusal('breakRefused', groupName(chosen[0])) : new Refusal('groupGone');
}

function endOfBreak({ minutes, until }: NonNullable<Change['startsBreak']>, from: number): number {
  return until ?? Math.round(from + minutes * MINUTE);
}

/** A break within the daily allowance starts at once. Any other is a loosening. `until` fixes its end, whenever it starts. */
export async function takeBreak(
  app: App,
  { minutes, until: fixedEnd, groupId, ...keys }: Fields<'break.start'> & { until?: number },
): Promise<BreakStarted> {
  const groupIds = await groupsToFree(app, groupId);
  return throughLock(app, keys, async ({ state: { settings }, now, propose }, batch) => {
    const breaks = await app.store.read(BREAKS);
    const startsBreak = { groupIds, minutes: fixedEnd ? 0 : minutes, until: fixedEnd };
    const until = endOfBreak(startsBreak, now);
    if (minutes <= (settings.breaks?.minutes ?? 0) && breaksLeft(settings, breaks, now) > 0) {
      batch.put(BREAKS, withBreak(countBreak(breaks, now), groupIds, until, now));
    } else {
      const changed = await propose({ edits: [], startsBreak });
      if (changed.pendingUntil) return changed;
    }
    return { until: new Date(until).toISOString() };
  });
}

/** A break runs from when it was due, so one that came due while the browser was closed is not saved up. */
export async function landBreak({ store, now }: App, batch: Batch, { change, at }: Landing): Promise<void> {
  if (!change.startsBreak) return;
  const until = endOfBreak(change.startsBreak, at);
  if (until > now()) batch.put(BREAKS, withBreak(await store.read(BREAKS), change.startsBreak.groupIds, until, now()));
}

/** When the badge next shows another number. */
export async function nextBreakMark({ store }: App, now: number): Promise<number> {
  const marks = (await store.read(BREAKS)).running.map(({ until }) => {
    const step = until - now > 99 * MINUTE ? 30 * MINUTE : MINUTE;
    return now + ((until - now) % step || step);
  });
  return Math.min(...marks);
}
