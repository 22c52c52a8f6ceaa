import { MAX_FOCUS_MINUTES } from '../limits';
import { DAY, dayOf, MINUTE } from './local-clock';
import type { StoredUsage, Spent } from './usage';

/** No change of time zone sets a clock back this far. */
const FAR_MS = 2 * DAY;

/**
 * Brings to the present what was recorded under a clock that was far ahead. A spent budget stays spent, but for its own
 * period, and not until that date comes. Returns the same usage if there is nothing to do.
 */
export function bringBackFromFuture(usage: StoredUsage, now: number): StoredUsage {
  const far = now + FAR_MS;
  const isSpentAhead = ({ at, window }: Spent): boolean => Math.max(at, window.at) > far;
  const isTakenAhead = ({ day }: { day: string }): boolean => day > dayOf(far);
  const isFocusAhead = usage.focusUntil > far + MAX_FOCUS_MINUTES * MINUTE;
  const isAhead =
    isFocusAhead ||
    usage.spent.some(([, it]) => isSpentAhead(it)) ||
    usage.passesTaken.some(([, it]) => isTakenAhead(it));
  if (!isAhead) return usage;
  return {
    ...usage,
    spent: usage.spent.map(([id, spent]) => [
      id,
      isSpentAhead(spent) ? { ...spent, at: now, window: { ...spent.window, at: now } } : spent,
    ]),
    passesTaken: usage.passesTaken.map(([id, taken]) => [
      id,
      isTakenAhead(taken) ? { ...taken, day: dayOf(now) } : taken,
    ]),
    focusUntil: isFocusAhead ? 0 : usage.focusUntil,
  };
}
