import { rulesBeyond, without } from '../rules/compare';
import { ruleIn } from '../rules/read-list';
import { DAYS } from '../schema/days';
import type { Group, TimeRange } from '../schema/settings';
import { DAY_MINUTES, weekOf } from '../time/schedule';

/** Neither an exception nor a comment. */
export const isStopEntry = (entry: string): boolean => !/^[!#]/.test(entry);

/** What a list that is not sure to match all that it did has lost: rules of its own, and what it newly excepts. */
export function freedRules(before: string[], after: string[]): { dropped: string[]; excepted: string[] } {
  const exceptionsIn = (entries: string[]): string[] => entries.filter((it) => it.startsWith('!')).map(ruleIn);
  const excepted = without(exceptionsIn(after), exceptionsIn(before)).map((rule) => rule.slice(1));
  const dropped = rulesBeyond(after, before);
  if (dropped.length || excepted.length) return { dropped, excepted };
  // A wider rule took their place, and it spares a sign-in host that they named.
  return { dropped: without(before, after).filter(isStopEntry).map(ruleIn), excepted };
}

const timeOf = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

/** The hours in which the group was on duty and would not be. Days that lose the same hours share a range. */
export function freedHours(before: Group, after: Group): TimeRange[] {
  const [was, is] = [weekOf(before), weekOf(after)];
  const ranges = new Map<string, TimeRange>();
  DAYS.forEach((day, index) => {
    const isFreed = (minute: number): boolean =>
      minute < DAY_MINUTES && was[index * DAY_MINUTES + minute] === 1 && is[index * DAY_MINUTES + minute] === 0;
    for (let minute = 0; minute < DAY_MINUTES; minute++) {
      if (!isFreed(minute)) continue;
      const from = timeOf(minute);
      while (isFreed(minute)) minute++;
      const to = timeOf(minute);
      ranges.set(from + to, { days: [...(ranges.get(from + to)?.days ?? []), day], from, to });
    }
  });
  return [...ranges.values()];
}
