import type { Group } from '../schema/settings';
import { DAY, FIRST_MONDAY, MINUTE, modulo, offsetAt, whenWall } from './local-clock';
import { DAY_MINUTES, minuteOfDay } from './schedule';
import type { BudgetWindow } from './usage';

export type Budget = NonNullable<Group['budget']>;

/** How many minutes `startsAt` moves the windows by. Zero where they fall as they would without it. */
export function shiftOf({ startsAt, perMinutes }: Budget): number {
  return minuteOfDay(startsAt ?? '0:00') % (DAY_MINUTES % perMinutes ? DAY_MINUTES : perMinutes);
}

/** A window of more than a day is a whole number of days. */
function lengthOf({ perMinutes }: Budget): number {
  const period = Math.max(1, Math.round(perMinutes * MINUTE));
  return period > DAY ? Math.round(period / DAY) * DAY : period;
}

/** The local time at which the window that holds `wall` ends. */
export function windowEnd(wall: number, budget: Budget): number {
  const length = lengthOf(budget);
  const shifted = wall - shiftOf(budget) * MINUTE;
  if (length > DAY) return wall - modulo(shifted - FIRST_MONDAY, length) + length;
  const intoDay = modulo(shifted, DAY);
  return Math.min(wall - (intoDay % length) + length, wall - intoDay + DAY);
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

/** Whether each window of `outer` is made of whole windows of `inner`, so that it never refills when that would not. */
export function holdsWholeWindows(outer: Budget, inner: Budget): boolean {
  const [long, short] = [lengthOf(outer), lengthOf(inner)];
  const startAlike = shiftOf(outer) === shiftOf(inner);
  if (long === short && startAlike) return true;
  const start = FIRST_MONDAY + shiftOf(outer) * MINUTE;
  if (windowEnd(start - 1, inner) !== start) return false;
  if (short <= DAY && long >= DAY) return true;
  // Windows that do not divide a day start afresh each day, after a short one.
  return long % short === 0 && (short > DAY || DAY % short === 0 || startAlike);
}
