import type { JSX } from 'preact';
import { dayName, daysInOrder } from '../../common/day-names';
import { t } from '../../common/translate';
import { DAYS } from '../../core/schema/days';
import type { Group } from '../../core/schema/settings';
import { DAY_MINUTES, weekOf } from '../../core/time/schedule';

const percent = (minute: number): string => `${(100 * minute) / DAY_MINUTES}%`;

function spans(day: Uint8Array): [number, number][] {
  const found: [number, number][] = [];
  for (let from = day.indexOf(1); from !== -1;) {
    const to = day.includes(0, from) ? day.indexOf(0, from) : DAY_MINUTES;
    found.push([from, to]);
    from = day.indexOf(1, to);
  }
  return found;
}

export function Week({ group }: { group: Group }): JSX.Element {
  const week = weekOf(group);
  return (
    <div class="week small soft" role="img" aria-label={t('weekPicture')}>
      {daysInOrder().flatMap((day) => [
        <span key={day}>{dayName(day, 'short')}</span>,
        <div key={`${day} bar`} class="day">
          {spans(week.subarray(DAYS.indexOf(day) * DAY_MINUTES).subarray(0, DAY_MINUTES)).map(([from, to]) => (
            <i key={from} style={{ insetInlineStart: percent(from), width: percent(to - from) }} />
          ))}
        </div>,
      ])}
      <div class="hours">
        {[0, 6, 12, 18, 24].map((hour) => (
          <span key={hour}>{hour}</span>
        ))}
      </div>
    </div>
  );
}
