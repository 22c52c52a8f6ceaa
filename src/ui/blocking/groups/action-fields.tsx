import type { JSX } from 'preact';
import { t } from '../../../common/translate';
import type { TextKey } from '../../../core/phrases';
import type { Action } from '../../../core/schema/actions';
import { Field } from '../../shared/controls';
import { NumberField } from '../../shared/number-box';
import type { DraftProps } from './draft';

export const ACTION_LABELS: Record<Action, TextKey> = {
  block: 'actionBlock',
  pause: 'actionPause',
  fade: 'actionFade',
  redirect: 'actionRedirect',
  close: 'actionClose',
};

/** People type `example.com`, and mean its secure address. */
export function asAddress(typed: string): string {
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(typed.trim()) ? typed.trim() : `https://${typed.trim()}`;
}

function PauseFields({ draft: { pause }, set }: DraftProps): JSX.Element {
  const change = (fields: Partial<typeof pause>): void => set({ pause: { ...pause, ...fields } });
  return (
    <div class="row wrap fields indented">
      <NumberField label={t('pauseSeconds')} value={pause.seconds} onChange={(seconds) => change({ seconds })} />
      <NumberField
        label={t('pauseMinutes')}
        value={pause.passMinutes}
        isPositive
        onChange={(passMinutes) => change({ passMinutes })}
      />
      <NumberField
        label={t('pausePerDay')}
        value={pause.passesPerDay}
        isWhole
        whenEmpty={t('noLimit')}
        onChange={(count) => change({ passesPerDay: Number.isNaN(count) ? null : count })}
      />
    </div>
  );
}

export function ActionFields({ draft, set }: DraftProps): JSX.Element {
  return (
    <>
      <Field label={t('groupAction')}>
        <select value={draft.action} onChange={(event) => set({ action: event.currentTarget.value as Action })}>
          {Object.entries(ACTION_LABELS).map(([action, label]) => (
            <option key={action} value={action}>
              {t(label)}
            </option>
          ))}
        </select>
      </Field>
      {draft.action === 'redirect' && (
        <Field label={t('groupRedirectTo')}>
          <input
            required
            inputMode="url"
            defaultValue={draft.redirectTo ?? ''}
            onInput={({ currentTarget: { value } }) => set({ redirectTo: value.trim() ? asAddress(value) : null })}
          />
        </Field>
      )}
      {draft.action === 'pause' && <PauseFields draft={draft} set={set} />}
    </>
  );
}
