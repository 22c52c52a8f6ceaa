import { briefDuration } from '../../common/format-time';
import { SOON_MS } from '../../core/blocking/in-force';
import { countingGroups, nextChange, policyFor, timeLeftOn } from '../../core/blocking/next-change';
import { verdict } from '../../core/blocking/verdict';
import type { Visit } from '../../core/pages/visit';
import { isStop, meanwhileOf } from '../../core/schema/actions';
import { MINUTE, SECOND } from '../../core/time/local-clock';
import type { PageState } from '../../protocol/messages/pages';
import type { State } from '../app/app';

const finite = (ms: number): number | null => (Number.isFinite(ms) ? ms : null);
/** When a countdown next shows another minute. */
const nextMark = (ms: number): number => (Number.isFinite(ms) ? ms % MINUTE || MINUTE : ms);
/** The badge shows the last minute in seconds. Time in use needs no such marks, since it is reported as it passes. */
const nextClockMark = (ms: number): number => (ms <= MINUTE ? ms % SECOND || SECOND : nextMark(ms));

/** The time left that is worth showing, or null. */
export function countdown({ byUse, byClock }: { byUse: number; byClock: number }): number | null {
  return finite(Math.min(byUse, byClock <= SOON_MS ? byClock : Infinity));
}

export function pageStateOf(
  { policy, usage, now }: State,
  visit: Visit,
): Omit<PageState, 'isAudible' | 'wallScreens' | 'hides' | 'textWords'> {
  const own = policyFor(policy, visit);
  const { action } = verdict(own, usage, visit, now);
  const covered = isStop(action);
  const left = covered ? { byUse: Infinity, byClock: Infinity } : timeLeftOn(own, usage, visit, now);
  const leftMs = countdown(left);
  const nextByClock = left.byClock > SOON_MS ? left.byClock - SOON_MS : nextClockMark(left.byClock);
  return {
    covered,
    faded: meanwhileOf(action) === 'greyPage',
    timed: !covered && countingGroups(own, visit, now, usage.breaks).length > 0,
    leftMs,
    countdown:
      leftMs !== null && own.groups.some((group) => group.enabled && group.countdown)
        ? Math.ceil(leftMs / MINUTE)
        : null,
    badge: leftMs === null ? '' : briefDuration(leftMs),
    askAfterMs: own.groups.length ? finite(Math.min(nextChange(own, usage, now) - now, nextByClock)) : null,
    askAfterUseMs: finite(nextMark(left.byUse)),
  };
}
