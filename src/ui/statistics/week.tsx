import type { JSX } from 'preact';
import { dayName } from '../../common/day-names';
import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import type { WeekReport } from '../../core/statistics/week';
import { MINUTE } from '../../core/time/local-clock';
import { Chart, FigureTable } from './chart';
import { LABELS, shown } from './measures';

const TRENDS = {
  thisWeek: { less: 'statsWeekLess', more: 'statsWeekMore', same: 'statsWeekSame' },
  lastWeek: { less: 'statsLastWeekLess', more: 'statsLastWeekMore', same: 'statsLastWeekSame' },
} as const;
/** A smaller change than this share is chance. */
const NOISE = 0.05;

export function answerOf({ trend, current }: WeekReport): string {
  if (!trend) return current.stops ? t('statsEarlyStops', current.stops) : t('statsEarly');
  const minutes = Math.round((trend.seconds - trend.secondsBefore) / 60);
  if (Math.abs(minutes) * 60 <= trend.secondsBefore * NOISE) return t(TRENDS[trend.of].same);
  return t(TRENDS[trend.of][minutes < 0 ? 'less' : 'more'], duration(Math.abs(minutes) * MINUTE, 'long'));
}

export function WeekChart({ week }: { week: WeekReport }): JSX.Element {
  const names = [t('statsLastWeek'), t('statsThisWeek')];
  return (
    <Chart
      title={t('statsWeeks')}
      measure="activeSeconds"
      columns={week.days.map(({ weekday, last, current }) => ({
        label: dayName(weekday, 'short'),
        values: [last.activeSeconds, current?.activeSeconds ?? 0],
      }))}
      table={[
        [t('statsDay'), ...names],
        ...week.days.map(({ weekday, last, current }) => [
          dayName(weekday, 'long'),
          ...[last, current].map((it) => (it ? shown('activeSeconds', it.activeSeconds) : '–')),
        ]),
      ]}
    >
      <div class="weeks">
        <FigureTable
          title={t('statsWeekTotals')}
          rows={[
            [t('statsTotal'), ...names],
            ...(['activeSeconds', 'stops', 'turnBacks'] as const).map((it) => [
              t(LABELS[it]),
              shown(it, week.last[it]),
              shown(it, week.current[it]),
            ]),
          ]}
        />
      </div>
    </Chart>
  );
}
