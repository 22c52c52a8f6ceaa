import { onceFor } from '../once-for';
import { DAYS } from '../schema/days';
import type { Group, TimeRange } from '../schema/settings';
import { FIRST_MONDAY, MINUTE, modulo, wallAt, whenWall } from './local-clock';

export const DAY_MINUTES = 24 * 60;
const WEEK_MINUTES = 7 * DAY_MINUTES;

type Timetable = Pick<Group, 'schedule' | 'freeTime'>;

export function minuteOfDay(time: string): number {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  return hours * 60 + minutes;
}

function paint(week: Uint8Array, ranges: TimeRange[], value: number): void {
  for (const range of ranges) {
    const [from, to] = [minuteOfDay(range.from), minuteOfDay(range.to)];
    const end = to > from ? to : to + DAY_MINUTES;
    for (const day of range.days) {
      const midnight = DAYS.indexOf(day) * DAY_MINUTES;
      week.fill(value, midnight + from, midnight + end);
      week.fill(value, 0, Math.max(0, midnight + end - WEEK_MINUTES));
    }
  }
}

/** One entry for each minute from Monday 00:00: 1 inside the schedule and outside free time. */
export const weekOf = onceFor(({ schedule, freeTime }: Timetable): Uint8Array => {
  const week = new Uint8Array(WEEK_MINUTES).fill(schedule.length ? 0 : 1);
  paint(week, schedule, 1);
  paint(week, freeTime, 0);
  return week;
});

function minuteOfWeek(wall: number): number {
  return modulo(Math.floor((wall - FIRST_MONDAY) / MINUTE), WEEK_MINUTES);
}

export function isOnDuty(group: Group, now: number): boolean {
  if (!group.enabled) return false;
  return (!group.schedule.length && !group.freeTime.length) || weekOf(group)[minuteOfWeek(wallAt(now))] === 1;
}

/** The next moment at which the group may go on or off duty. */
export function nextDutyChange(group: Group, now: number): number {
  const [week, wall] = [weekOf(group), wallAt(now)];
  const minute = minuteOfWeek(wall);
  const other = 1 - (week[minute] ?? 0);
  const later = week.indexOf(other, minute);
  const next = later === -1 ? week.indexOf(other) : later;
  if (next === -1) return Infinity;
  return whenWall(wall - modulo(wall, MINUTE) + modulo(next - minute, WEEK_MINUTES) * MINUTE, now);
}
