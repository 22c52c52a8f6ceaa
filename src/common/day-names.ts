import { DAYS, type Day } from '../core/schema/days';
import { DAY, FIRST_MONDAY } from '../core/time/local-clock';
import { dateText } from './format-time';
import { locale } from './translate';

export function dayName(day: Day, weekday: 'short' | 'long'): string {
  return dateText(FIRST_MONDAY + DAYS.indexOf(day) * DAY, { weekday, timeZone: 'UTC' });
}

/** From the day on which the person's week begins. That is Monday where the browser cannot say. */
export function daysInOrder(): Day[] {
  const language = typeof navigator === 'undefined' ? locale() : navigator.language;
  const region: Intl.Locale & { getWeekInfo?: () => { firstDay: number } } = new Intl.Locale(language);
  const first = (region.getWeekInfo?.().firstDay ?? 1) - 1;
  return [...DAYS.slice(first), ...DAYS.slice(0, first)];
}
