import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { daysInOrder } from '../../common/day-names';
import { t } from '../../common/translate';
import { ALL_DAYS, type StatsReport } from '../../core/statistics/report';
import { ask } from '../../protocol/ask';
import { remove } from '../shared/change-settings';
import { download } from '../shared/download';
import { Heading, type ViewProps } from '../shared/options-layout';
import { attempt } from '../shared/toast';
import { useRemote } from '../shared/use-background';
import { toCsv } from './csv';
import { LABELS, MEASURES, shown, type Measure } from './measures';
import { DayChart, HourChart } from './period-charts';
import { SiteTable } from './table';
import { TopSites } from './top-sites';
import { answerOf, WeekChart } from './week';

function reset(site?: string): void {
  remove((removal) => ask('stats.reset', { site, ...removal }), t('statsWasReset'));
}

async function exportCsv(): Promise<void> {
  download('offramp-statistics.csv', toCsv(await ask('stats.records', {})), 'text/csv');
}

function changeIn({ total, before }: StatsReport, measure: Measure): string {
  if (!before || !(before[measure] || total[measure])) return '';
  const difference = Math.round(total[measure] - before[measure]);
  return difference
    ? t(difference > 0 ? 'statsMore' : 'statsLess', shown(measure, Math.abs(difference)))
    : t('statsSame');
}

function periodName(days: number): string {
  return days === 1 ? t('statsToday') : days === ALL_DAYS ? t('statsAll') : t('statsDays', days);
}

export function Statistics({ settings }: ViewProps): JSX.Element {
  const [days, setDays] = useState(1);
  const [charted, setCharted] = useState<Measure>('activeSeconds');
  const report = useRemote('stats.get', { days });
  const week = useRemote('stats.week', { firstDay: daysInOrder()[0] ?? 'mon' });
  const heading = (
    <div class="answer">
      <Heading title={t('navStats')} intro={week ? answerOf(week) : ''} />
    </div>
  );
  if (!report || !week) return heading;
  return (
    <>
      {heading}
      {[week.current, week.last].some((it) => it.activeSeconds || it.stops) && <WeekChart week={week} />}
      {week.top.length > 0 && <TopSites top={week.top} groups={settings.groups} />}
      <div class="row wrap">
        <div class="periods days" role="group" aria-label={t('statsPeriod')}>
          {[1, 7, 30, ALL_DAYS].map((count) => (
            <button key={count} aria-pressed={count === days} onClick={() => setDays(count)}>
              {periodName(count)}
            </button>
          ))}
        </div>
        <button class="quiet" onClick={() => attempt(exportCsv())}>
          {t('statsExport')}
        </button>
        <button class="quiet" onClick={() => reset()}>
          {t('statsResetAll')}
        </button>
      </div>
      <div class="tiles">
        {MEASURES.map((measure) => (
          <button key={measure} class="card" aria-pressed={measure === charted} onClick={() => setCharted(measure)}>
            <span class="soft small">{t(LABELS[measure])}</span>
            <strong>{shown(measure, report.total[measure])}</strong>
            <span class="soft small">{changeIn(report, measure)}</span>
          </button>
        ))}
      </div>
      {report.sites.length === 0 ? (
        <div class="card empty stack tight">
          <h2>{t('statsEmptyTitle')}</h2>
          <p>{t('statsEmpty')}</p>
        </div>
      ) : (
        <>
          <DayChart days={report.days} measure={charted} />
          <HourChart days={days} />
          <SiteTable sites={report.sites} onReset={reset} />
        </>
      )}
      <p class="soft small">{t('statsIntro')}</p>
    </>
  );
}
