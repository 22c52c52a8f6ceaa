import { duration, timeOfDay } from '../../../common/format-time';
import { listed, t } from '../../../common/translate';
import { sitesLeftOpen } from '../../../core/pages/split-group';
import type { TextKey } from '../../../core/phrases';
import { DAYS } from '../../../core/schema/days';
import type { Group, TimeRange } from '../../../core/schema/settings';
import { isMetered } from '../../../core/time/budget';
import { MINUTE } from '../../../core/time/local-clock';
import { DAY_MINUTES, minuteOfDay } from '../../../core/time/schedule';
import { dayName, daysInOrder } from '../../time/day-names';
import { entriesSummaryOf, referrersSummaryOf } from './pages-summary';

type Sentence = string | false | null | undefined;

const minutes = (count: number): string => duration(count * MINUTE, 'long');

const NAMED_DAYS: Record<string, TextKey> = {
  [DAYS.join()]: 'summaryEveryDay',
  'mon,tue,wed,thu,fri': 'summaryWeekdays',
  'sat,sun': 'summaryWeekends',
};

function daysOf({ days }: TimeRange): string {
  const named = NAMED_DAYS[DAYS.filter((day) => days.includes(day)).join()];
  if (named) return t(named);
  const chosen = daysInOrder().filter((day) => days.includes(day));
  const names = chosen.map((day) => dayName(day, 'long'));
  const isSpan = chosen.length > 2 && daysInOrder().join().includes(chosen.join());
  return isSpan ? t('summaryDaySpan', names[0] ?? '', names.at(-1) ?? '') : t('summaryOnDays', listed(names));
}

function hoursOf(ranges: TimeRange[]): string {
  return listed(
    ranges.map((range) => {
      const [from, to] = [minuteOfDay(range.from), minuteOfDay(range.to)];
      return from === 0 && to % DAY_MINUTES === 0
        ? daysOf(range)
        : t('summaryRange', daysOf(range), timeOfDay(from), timeOfDay(to));
    }),
  );
}

const PERIODS: Record<number, TextKey> = {
  60: 'summaryAnHour',
  [DAY_MINUTES]: 'summaryADay',
  [7 * DAY_MINUTES]: 'summaryAWeek',
};

function limitsOf({ budget, sitting }: Group): Sentence[] {
  return [
    budget && t(PERIODS[budget.perMinutes] ?? 'summaryBudget', minutes(budget.minutes), minutes(budget.perMinutes)),
    sitting && t('summarySitting', minutes(sitting.minutes), minutes(sitting.restMinutes)),
  ];
}

/** Each action by itself, and after a limit has run out. */
const ACTIONS = {
  block: ['summaryBlock', 'summaryThenBlock'],
  close: ['summaryClose', 'summaryThenClose'],
  fade: ['summaryFade', 'summaryThenFade'],
  pause: ['summaryPause', 'summaryThenPause'],
  redirect: ['summaryRedirect', 'summaryThenRedirect'],
} as const;

function actionOf(group: Group): string[] {
  const { action, redirectTo, pause, schedule, freeTime } = group;
  if (action === 'block' && !isMetered(group) && schedule.length) return [t('summaryBlockWhen', hoursOf(schedule))];
  if (action === 'block' && !isMetered(group) && freeTime.length) return [t('summaryBlockMostly')];
  if (action === 'block' && !isMetered(group) && sitesLeftOpen(group).length) return [t('summarySomePages')];
  const detail = action === 'pause' ? pause.seconds : (redirectTo ?? '…').replace(/^https?:\/\/|\/$/g, '');
  return [
    t(ACTIONS[action][isMetered(group) ? 1 : 0], detail),
    ...(schedule.length ? [t('summaryWhen', hoursOf(schedule))] : []),
  ];
}

function budgetTermsOf({ budget }: Group): Sentence[] {
  return [
    budget?.rollover && t('summaryRollover'),
    budget?.startsAt && t('summaryStartsAt', timeOfDay(minuteOfDay(budget.startsAt))),
    budget?.shared && t('summaryShared'),
  ];
}

/** What each field adds, in the order in which it is said. A field may name the one whose sentences tell of it. */
const SENTENCES: Record<keyof Group, ((group: Group) => Sentence[]) | { toldWith: keyof Group } | 'untold'> = {
  action: (group) => [...limitsOf(group), ...actionOf(group)],
  sitting: { toldWith: 'action' },
  schedule: { toldWith: 'action' },
  redirectTo: { toldWith: 'action' },
  pause: { toldWith: 'action' },
  freeTime: ({ freeTime }) => [freeTime.length > 0 && t('summaryFree', hoursOf(freeTime))],
  budget: budgetTermsOf,
  words: entriesSummaryOf,
  channels: { toldWith: 'words' },
  referrers: referrersSummaryOf,
  windows: ({ windows }) => [windows === 'private' && t('summaryPrivate'), windows === 'normal' && t('summaryNormal')],
  strict: ({ strict }) => [strict && t('summaryStrict')],
  breakable: ({ breakable }) => [breakable === false && t('summaryNoBreaks')],
  id: 'untold',
  name: 'untold',
  enabled: 'untold',
  rules: 'untold',
  lists: 'untold',
  message: 'untold',
  embeds: 'untold',
  countdown: 'untold',
};

/** The whole group, in short sentences. */
export function summaryOf(group: Group): string {
  const sentences = Object.values(SENTENCES).flatMap((say) => (typeof say === 'function' ? say(group) : []));
  return sentences.filter(Boolean).join(' ');
}
