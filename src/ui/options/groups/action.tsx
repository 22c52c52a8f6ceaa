import type { JSX } from 'preact';
import type { Action } from '../../../core/settings/choices';
import type { TextKey } from '../../../core/text';
import { t } from '../../../common/words';
import { Checkbox, Field } from '../../shared/controls';
import type { DraftProps } from './draft';

export const ACTION_LABELS: Partial<Record<Action, TextKey>> = {
  block: 'actionBlock',
  redirect: 'actionRedirect',
  close: 'actionClose',
};

/** People type `example.com`, and mean its secure address. */
export function asAddress(typed: string): string {
  return /^[a-z][a-z0-9+.-]*:\/\//i.test(typed.trim()) ? typed.trim() : `https://${typed.trim()}`;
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
      <Field label={t('groupMessage')}>
        <input
          value={draft.message}
          placeholder={t('groupMessagePlaceholder')}
          onInput={(event) => set({ message: event.currentTarget.value })}
        />
      </Field>
      <Checkbox label={t('groupEmbeds')} checked={draft.embeds} onChange={(embeds) => set({ embeds })} />
    </>
  );
}
