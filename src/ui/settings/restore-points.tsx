import type { JSX } from 'preact';
import { dateText } from '../../common/format-time';
import { listed, t } from '../../common/translate';
import type { Settings } from '../../core/schema/settings';
import { askPastLock } from '../lock/ask-past-lock';
import { confirmingLock } from '../lock/confirm-lock';
import { Section } from '../shared/options-layout';
import { attempt } from '../shared/toast';
import { useRemote } from '../shared/use-background';
import { withUndo } from './with-undo';

export function RestorePoints({ settings }: { settings: Settings }): JSX.Element {
  const points = useRemote('restore.list', {}) ?? [];
  return (
    <Section title={t('restoreTitle')} intro={t(points.length ? 'restoreIntro' : 'restoreEmpty')}>
      {points.length > 0 && (
        <ul class="items">
          {points.map(({ id, at, groupCount, ruleCount, lockMinutes }) => {
            const when = dateText(at, { dateStyle: 'medium', timeStyle: 'medium' });
            const restore = (): void => attempt(withUndo(() => askPastLock('restore.apply', { id }), t('restored')));
            return (
              <li key={id}>
                <span class="grow">
                  {when}{' '}
                  <span class="soft small">
                    {listed([t('countGroups', groupCount), t('countRules', ruleCount)], 'unit')}
                  </span>
                </span>
                <button
                  class="quiet"
                  aria-label={t('restoreNamed', when)}
                  onClick={() => confirmingLock(settings, lockMinutes, restore)}
                >
                  {t('restore')}
                </button>
              </li>
            );
          })}
        </ul>
      )}
    </Section>
  );
}
