import type { JSX } from 'preact';
import { t } from '../../common/translate';
import type { FORMATS } from '../../core/importing/formats';
import type { TextKey } from '../../core/phrases';
import { groupName } from '../../core/schema/group-name';
import type { Settings } from '../../core/schema/settings';
import type { ImportReport } from '../../protocol/messages/importing';
import { summaryOf } from '../blocking/groups/summary';
import { LineErrors } from '../shared/line-errors';

export const FORMAT_LABELS: Record<string, TextKey> = {
  offramp: 'formatOfframp',
  leechblock: 'formatLeechblock',
  blocksite: 'formatBlocksite',
  ublacklist: 'formatUblacklist',
  domains: 'formatDomains',
  hosts: 'formatHosts',
  adblock: 'formatAdblock',
  dnsmasq: 'formatDnsmasq',
  csv: 'formatCsv',
} satisfies Record<(typeof FORMATS)[number], TextKey>;

export function Preview({ report, settings }: { report: ImportReport; settings: Settings }): JSX.Element {
  const { format, groups, notes, skipped, hasHistory } = report;
  const remarks = [
    ...notes,
    ...(format === 'offramp' ? [t('importOtherSettings')] : []),
    ...(hasHistory ? [t('importHistory')] : []),
  ];
  return (
    <>
      <h3 aria-live="polite">{t('importFound', t(FORMAT_LABELS[format] ?? 'importFormat'))}</h3>
      {groups.map((group) => (
        <details key={group.id}>
          <summary>
            <span class="label">{groupName(group)}</span>{' '}
            <span class="soft">
              {t('importGroupRules', group.ruleCount, group.enabled ? summaryOf(group) : t('summaryOff'))}{' '}
              {settings.groups.some(({ id }) => id === group.id) && t('importReplaces')}
            </span>
          </summary>
          <p class="code soft scrolls" tabIndex={0}>
            {group.ruleCount > group.rules.length
              ? t('groupRulesMore', group.rules.join(', '), group.ruleCount - group.rules.length)
              : group.rules.join(', ')}
          </p>
        </details>
      ))}
      {remarks.length > 0 && (
        <ul class="notice stack tight small">
          {remarks.map((note, index) => (
            <li key={index}>
              {note}{' '}
              {note === t('notePasswords') && (
                <a href="options.html#lock" target="_blank">
                  {t('importSetPassword')}
                </a>
              )}
            </li>
          ))}
        </ul>
      )}
      <LineErrors title={t('importSkipped', skipped.length)} lines={skipped} />
    </>
  );
}
