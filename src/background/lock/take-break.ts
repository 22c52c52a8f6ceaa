import { Refusal } from '../../core/phrases';
import { groupName } from '../../core/schema/group-name';
import type { Group } from '../../core/schema/settings';
import { breaksLeft, countBreak, mayBreak, withBreak } from '../../core/time/breaks';
import { MINUTE } from '../../core/time/local-clock';
import type { BreakStarted } from '../../protocol/messages/lock';
import type { Fields } from '../../protocol/table';
import type { App } from '../app';
import { MANAGED } from '../blocking/slots';
import { factsOf } from '../facts';
import { SETTINGS } from '../settings/slots';
import { throughLock } from './gate';
import { BREAKS } from './slots';

/** The id under which a break may free this group, or null. An administrator's group is never freed. */
export async function breakIdOf({ store, now }: App, group: Group | undefined): Promise<string | null> {
  const isManaged = (await store.read(MANAGED)).groups.some(({ id }) => id === group?.id);
  return group?.enabled && !isManaged && mayBreak(group, now()) ? group.id : null;
}

async function groupsToFree(app: App, groupId: string | null | undefined): Promise<string[]> {
  const { groups } = (await factsOf(app)).policy;
  const chosen = groupId ? groups.filter(({ id }) => id === groupId || id === `own:${groupId}`) : groups;
  const ids = (await Promise.all(chosen.map((group) => breakIdOf(app, group)))).filter((id) => id !== null);
  if (ids.length) return ids;
  if (!groupId) throw new Refusal('breakNothing');
  throw chosen[0] ? new Refusal('breakRefused', groupName(chosen[0])) : new Refusal('groupGone');
}

/** A break within the daily allowance starts at once. Any other is a loosening. `until` fixes its end, whenever it starts. */
export async function takeBreak(
  app: App,
  { minutes, until: fixedEnd, groupId, ...keys }: Fields<'break.start'> & { until?: number },
): Promise<BreakStarted> {
  const groupIds = await groupsToFree(app, groupId);
  return throughLock(app, keys, async (batch, gate) => {
    const [settings, breaks, now] = [await app.store.read(SETTINGS), await app.store.read(BREAKS), app.now()];
    const isAllowed = minutes <= (settings.breaks?.minutes ?? 0) && breaksLeft(settings, breaks, now) > 0;
    const startsBreak = { groupIds, minutes: fixedEnd ? 0 : minutes, until: fixedEnd };
    const held = isAllowed ? null : await gate.admit({ edits: [], startsBreak });
    if (held) return held;
    const until = fixedEnd ?? Math.round(now + minutes * MINUTE);
    batch.put(BREAKS, withBreak(isAllowed ? countBreak(breaks, now) : breaks, groupIds, until, now));
    return { until: new Date(until).toISOString() };
  });
}

/** When the badge next shows another number. */
export async function nextBreakMark({ store }: App, now: number): Promise<number> {
  const marks = (await store.read(BREAKS)).running.map(({ until }) => {
    const step = until - now > 99 * MINUTE ? 30 * MINUTE : MINUTE;
    return now + ((until - now) % step || step);
  });
  return Math.min(...marks);
}
