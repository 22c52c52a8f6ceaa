import type { JSX } from 'preact';
import { dayName, daysInOrder } from '../../common/day-names';
import { t } from '../../common/translate';
import { DAYS } from '../../core/schema/days';
import type { TimeRange } from '../../core/schema/settings';
import { minuteOfDay } from '../../core/time/schedule';
import type { DraftProps } from '../blocking/groups/draft';
import { Fold } from '../blocking/groups/fold';
import { RemoveButton } from '../shared/controls';
import { Week } from './week-picture';

function RangeRow({ range, onChange }: { range: TimeRange; onChange: (range: TimeRange | null) => void }): JSX.Element {
  const time = (end: 'from' | 'to'): JSX.Element => (
    <input
      type="time"
      required
      aria-label={t(end === 'from' ? 'rangeFrom' : 'rangeTo')}
      value={range[end].padStart(5, '0').replace('24:00', '00:00')}
      onChange={({ currentTarget: { value } }) => value && onChange({ ...range, [end]: value })}
    />
  );
  return (
    <div class="row wrap">
      <div class="days">
        {daysInOrder().map((day) => {
          const isOn = range.days.includes(day);
          const days = DAYS.filter((other) => (other === day ? !isOn : range.days.includes(other)));
          // A range needs at least one day.
          return (
            <button
              key={day}
              type="button"
              aria-pressed={isOn}
              onClick={() => days.length && onChange({ ...range, days })}
            >
              {dayName(day, 'short')}
            </button>
          );
        })}
      </div>
      <div class="row">
        {time('from')}–{time('to')}
      </div>
      {minuteOfDay(range.to) <= minuteOfDay(range.from) && <span class="soft small">{t('rangeNextDay')}</span>}
      <RemoveButton name={`${range.from}–${range.to}`} onClick={() => onChange(null)} />
    </div>
  );
}

export function HourFields({ draft, set }: DraftProps): JSX.Element {
  const rows = (field: 'schedule' | 'freeTime'): JSX.Element[] =>
    draft[field].map((range, index) => (
      <RangeRow
        key={index}
        range={range}
        onChange={(next) => set({ [field]: draft[field].toSpliced(index, 1, ...(next ? [next] : [])) })}
      />
    ));
  const add = (field: 'schedule' | 'freeTime', from: string, to: string): void =>
    set({ [field]: [...draft[field], { days: DAYS.slice(0, 5), from, to }] });
  return (
    <Fold title={t('scheduleTitle')} isUsed={draft.schedule.length + draft.freeTime.length > 0}>
      {draft.schedule.length ? rows('schedule') : <p class="soft">{t('scheduleAlways')}</p>}
      {draft.freeTime.length > 0 && (
        <fieldset class="stack">
          <legend>{t('freeTitle')}</legend>
          {rows('freeTime')}
        </fieldset>
      )}
      <div class="row wrap">
        <button type="button" onClick={() => add('schedule', '09:00', '17:00')}>
          {t('scheduleAdd')}
        </button>
        <button type="button" onClick={() => add('freeTime', '12:00', '13:00')}>
          {t('freeAdd')}
        </button>
      </div>
      <Week group={draft} />
    </Fold>
  );
}
