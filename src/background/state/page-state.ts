import { briefDuration } from '../../common/format-time';
import { countingGroups, nextChange, policyFor, timeLeftOn } from '../../core/blocking/next-change';
import { verdict } from '../../core/blocking/verdict';
import type { Visit } from '../../core/pages/visit';
import { isStop, meanwhileOf } from '../../core/schema/actions';
import { MINUTE } from '../../core/time/local-clock';
import type { PageState } from '../../protocol/messages/pages';
import type { State } from '../app/app';

/** A schedule that starts later than this is not yet worth a countdown. */
const COUNTDOWN_MS = 60 * MINUTE;

const finite = (ms: number): number | null => (Number.isFinite(ms) ? ms : null);
/** When a countdown next shows another minute. */
const nextMark = (ms: number): number => (Number.isFinite(ms) ? ms % MINUTE || MINUTE : ms);

/** The time left that is worth showing, or null. */
export function countdown({ byUse, byClock }: { byUse: number; byClock: number }): number | null {
  return finite(Math.min(byUse, byClock <= COUNTDOWN_MS ? byClock : Infinity));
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
  const nextByClock = left.byClock > COUNTDOWN_MS ? left.byClock - COUNTDOWN_MS : nextMark(left.byClock);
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
