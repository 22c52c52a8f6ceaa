import type { Group } from '../schema/settings';
import { DAY, FIRST_MONDAY, MINUTE, modulo, offsetAt, whenWall } from './local-clock';
import { DAY_MINUTES, minuteOfDay } from './schedule';
import type { BudgetWindow } from './usage';

export type Budget = NonNullable<Group['budget']>;

/** How many minutes `startsAt` moves the windows by. Zero where they fall as they would without it. */
export function shiftOf({ startsAt, perMinutes }: Budget): number {
  return minuteOfDay(startsAt ?? '0:00') % (DAY_MINUTES % perMinutes ? DAY_MINUTES : perMinutes);
}

/** The local time at which the window that holds `wall` ends. */
export function windowEnd(wall: number, budget: Budget): number {
  const period = Math.max(1, Math.round(budget.perMinutes * MINUTE));
  const shifted = wall - shiftOf(budget) * MINUTE;
  if (period > DAY) {
    const length = Math.round(period / DAY) * DAY;
    return wall - modulo(shifted - FIRST_MONDAY, length) + length;
  }
  const intoDay = modulo(shifted, DAY);
  return Math.min(wall - (intoDay % period) + period, wall - intoDay + DAY);
}

/** After a move to another time zone, a window must be over in both zones. So no move refills it early. */
function overAt(end: number, { at, offset }: BudgetWindow, now: number): number {
  return Math.max(whenWall(end, now), offsetAt(at) === offset ? -Infinity : end - offset);
}

export function refillAt(window: BudgetWindow, budget: Budget, now: number): number {
  return overAt(windowEnd(window.at + window.offset, budget), window, now);
}

/** The recorded window while it lasts, and then a new one. A window stays where its first minute put it. */
export function currentWindow(recorded: BudgetWindow | undefined, budget: Budget | null, now: number): BudgetWindow {
  const fresh = { at: now, offset: offsetAt(now), ms: 0 };
  if (!recorded) return fresh;
  if (!budget || now < refillAt(recorded, budget, now)) return recorded;
  const nextEnd = windowEnd(windowEnd(recorded.at + recorded.offset, budget), budget);
  return { ...fresh, previousMs: now < overAt(nextEnd, recorded, now) ? recorded.ms : 0 };
}

/** What is left over is counted from the plain allowance, so that time never rolls over twice. */
export function allowanceMs({ minutes, rollover }: Budget, { previousMs = Infinity }: BudgetWindow): number {
  const plain = Math.round(minutes * MINUTE);
  return plain + (rollover ? Math.max(0, plain - previousMs) : 0);
}

/** Whether `after` is sure to allow no more than `before`. Other windows may begin at once, so they must be the same. */
export function keepsBudget(before: Budget, after: Budget): boolean {
  return (
    after.perMinutes === before.perMinutes &&
    shiftOf(after) === shiftOf(before) &&
    after.minutes <= before.minutes &&
    (!after.rollover || Boolean(before.rollover)) &&
    (!before.shared || Boolean(after.shared))
  );
}
