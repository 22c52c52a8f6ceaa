import type { JSX } from 'preact';
import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import { DEFAULT_BUDGET } from '../../core/limits';
import { Refusal } from '../../core/phrases';
import type { Group } from '../../core/schema/settings';
import { MINUTE } from '../../core/time/local-clock';
import type { DraftProps } from '../blocking/groups/draft';
import { Fold } from '../blocking/groups/fold';
import { Checkbox } from '../shared/controls';
import { NumberField } from '../shared/number-box';
import { BudgetExtras } from './budget-extras';
import { Period } from './period-field';

/** One that was stored or imported that way may stay as it is. */
export function checkBudget({ budget }: Group, stored: Group | null): void {
  if (!budget || budget.minutes <= budget.perMinutes) return;
  if (budget.minutes !== stored?.budget?.minutes || budget.perMinutes !== stored.budget.perMinutes)
    throw new Refusal('budgetTooLong', duration(budget.minutes * MINUTE), duration(budget.perMinutes * MINUTE));
}

export function LimitFields({ draft: { budget, sitting, countdown }, set }: DraftProps): JSX.Element {
  return (
    <Fold title={t('limitsTitle')} isUsed={Boolean(budget ?? sitting ?? countdown)}>
      <Checkbox
        label={t('budgetUse')}
        checked={budget !== null}
        onChange={(on) => set({ budget: on ? DEFAULT_BUDGET : null })}
      />
      {budget && (
        <div class="row wrap fields indented">
          <NumberField
            label={t('budgetMinutes')}
            value={budget.minutes}
            onChange={(minutes) => set({ budget: { ...budget, minutes } })}
          />
          <Period
            label={t('budgetPer')}
            minutes={budget.perMinutes}
            onChange={(perMinutes) => set({ budget: { ...budget, perMinutes } })}
          />
        </div>
      )}
      {budget && <BudgetExtras budget={budget} onChange={(changed) => set({ budget: changed })} />}
      <Checkbox
        label={t('sittingUse')}
        checked={sitting !== null}
        onChange={(on) => set({ sitting: on ? { minutes: 10, restMinutes: 30 } : null })}
      />
      {sitting && (
        <div class="row wrap fields indented">
          <NumberField
            label={t('sittingMinutes')}
            value={sitting.minutes}
            onChange={(minutes) => set({ sitting: { ...sitting, minutes } })}
          />
          <NumberField
            label={t('sittingRest')}
            value={sitting.restMinutes}
            isPositive
            onChange={(restMinutes) => set({ sitting: { ...sitting, restMinutes } })}
          />
        </div>
      )}
      {(budget ?? sitting ?? countdown) && (
        <Checkbox label={t('countdownUse')} checked={Boolean(countdown)} onChange={(on) => set({ countdown: on })} />
      )}
    </Fold>
  );
}
