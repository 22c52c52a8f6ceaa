import { DAYS, type Day } from '../schema/days';
import { DAY, dayOf, FIRST_MONDAY, modulo, wallAt } from '../time/local-clock';
import type { Records } from './counts';
import { totalOf, type Figures } from './report';
import { topSites, type TopSite } from './top-sites';

export interface WeekReport {
  /** From the week's first day. `current` is null for a day that is still to come. */
  days: { weekday: Day; current: Figures | null; last: Figures }[];
  current: Figures;
  last: Figures;
  /** Null until the history reaches back over all the days compared. */
  trend: { of: 'thisWeek' | 'lastWeek'; seconds: number; secondsBefore: number } | null;
  top: TopSite[];
}

export const WEEK_DAYS_READ = 15;

/** `oldest` is the first day or month of the whole history. */
export function weekReport(records: Records, oldest: string, firstDay: Day, now: number): WeekReport {
  const first = DAYS.indexOf(firstDay);
  const gone = modulo(Math.floor((wallAt(now) - FIRST_MONDAY) / DAY) - first, 7);
  const total = (fromBack: number, toBack = fromBack): Figures =>
    totalOf(records.filter(([day]) => day >= dayOf(now, fromBack) && day <= dayOf(now, toBack)));
  // An unfinished day would always look like progress, so today is left out of the trend.
  const compared = gone || 7;
  const [seconds, secondsBefore] = [total(compared, 1).activeSeconds, total(compared + 7, 8).activeSeconds];
  const canCompare = oldest <= dayOf(now, compared + 7) && seconds + secondsBefore > 0;
  return {
    days: [...DAYS.slice(first), ...DAYS.slice(0, first)].map((weekday, index) => ({
      weekday,
      current: index <= gone ? total(gone - index) : null,
      last: total(gone - index + 7),
    })),
    current: total(gone, 0),
    last: total(gone + 7, gone + 1),
    trend: canCompare ? { of: gone ? 'thisWeek' : 'lastWeek', seconds, secondsBefore } : null,
    top: topSites(records, now),
  };
}
