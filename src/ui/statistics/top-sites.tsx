import type { JSX } from 'preact';
import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import { ruleForHost } from '../../core/changes/one-click-edits';
import type { Group } from '../../core/schema/settings';
import { freeId } from '../../core/settings/document';
import type { TopSite } from '../../core/statistics/top-sites';
import { DAY, MINUTE } from '../../core/time/local-clock';
import { change } from '../shared/change-settings';

const PER_DAY = DAY / MINUTE;

function limit({ site, budgetMinutes: minutes }: TopSite, groups: Group[]): void {
  const id = freeId(new Set(groups.map((it) => it.id)), `limit-${site}`);
  const group = { id, name: site, rules: [ruleForHost(site)], budget: { minutes, perMinutes: PER_DAY } };
  change(
    { kind: 'group.add', group },
    { done: t('statsLimited', site, duration(minutes * MINUTE, 'long')), undo: [{ kind: 'group.remove', id }] },
  );
}

/** The smallest daily budget among the groups that name the site. */
function presentBudget(site: string, groups: Group[]): number {
  const naming = groups.filter(({ enabled, rules }) => enabled && rules.includes(ruleForHost(site)));
  return Math.min(...naming.map(({ budget }) => (budget?.perMinutes === PER_DAY ? budget.minutes : Infinity)));
}

export function TopSites({ top, groups }: { top: TopSite[]; groups: Group[] }): JSX.Element {
  return (
    <section class="card stack tight">
      <h2>{t('statsTop')}</h2>
      <ul class="items top-sites">
        {top.map((it) => {
          const [present, offer] = [presentBudget(it.site, groups), duration(it.budgetMinutes * MINUTE)];
          return (
            <li key={it.site}>
              <div class="grow">
                <bdi class="label">{it.site}</bdi>
                <div class="soft small">{t('statsDaily', duration(it.dailyMinutes * MINUTE, 'long'))}</div>
              </div>
              {present <= it.budgetMinutes ? (
                <span class="soft">{t('statsHasBudget', duration(present * MINUTE))}</span>
              ) : (
                <button aria-label={t('statsBudgetNamed', offer, it.site)} onClick={() => limit(it, groups)}>
                  {t('statsBudget', offer)}
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
