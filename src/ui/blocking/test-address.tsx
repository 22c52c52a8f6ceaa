import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { messageOf, t } from '../../common/translate';
import { FOCUS_GROUP_ID } from '../../core/blocking/focus-only';
import { groupName } from '../../core/schema/group-name';
import type { Group } from '../../core/schema/settings';
import { isNarrowed, readsPage } from '../../core/settings/group-fields';
import { ask } from '../../protocol/ask';
import { Field, submitting } from '../shared/controls';
import { Section } from '../shared/options-layout';
import { findingText } from './finding-text';
import { ACTION_LABELS, asAddress } from './groups/action-fields';

async function explainVerdict(form: FormData, groups: Group[]): Promise<string> {
  const field = (name: string): string | null => (form.get(name) as string | null)?.trim() || null;
  const [url, title, referrer] = [asAddress(field('url') ?? ''), field('title'), field('referrer')];
  const page = { title, text: field('text'), channel: field('channel'), referrer: referrer && asAddress(referrer) };
  const { action, groupId, rule, list, found } = await ask('verdict.get', {
    url,
    ...page,
    private: form.has('private'),
  });
  const because = found ? [findingText(found)] : [];
  if (action === 'allow') {
    if (rule || found) return [rule ? t('testExcepted', rule) : t('testFreed'), ...because].join(' ');
    return t(groups.some(readsPage) && !title && !page.text && !page.channel ? 'testUnread' : 'testAllowed');
  }
  if (groupId === FOCUS_GROUP_ID) return t('focusTested');
  const group = groups.find(({ id }) => id === groupId);
  const [name, does] = [group ? groupName(group) : '', t(ACTION_LABELS[action])];
  const decided = rule ? t('testDecided', rule, name, does) : t('testGroupDecided', name, does);
  return [decided, ...(list ? [t('testFromList', list)] : []), ...because].join(' ');
}

const DETAILS = [
  ['title', 'testPageTitle'],
  ['text', 'testPageText'],
  ['channel', 'testChannel'],
  ['referrer', 'testReferrer'],
] as const;

export function TestAddress({ groups }: { groups: Group[] }): JSX.Element {
  const [result, setResult] = useState('');
  const test = (form: HTMLFormElement): void =>
    void explainVerdict(new FormData(form), groups).catch(messageOf).then(setResult);
  return (
    <Section title={t('testTitle')}>
      <form class="stack" onSubmit={submitting(test)}>
        <div class="row">
          <input
            class="grow"
            name="url"
            required
            inputMode="url"
            aria-label={t('testTitle')}
            placeholder="example.com/page"
          />
          <button>{t('testButton')}</button>
        </div>
        {groups.some((group) => isNarrowed(group) || group.referrers?.block.length) && (
          <details class="fold">
            <summary>{t('testMore')}</summary>
            <div class="columns">
              {DETAILS.map(([name, label]) => (
                <Field key={name} label={t(label)}>
                  <input name={name} autocapitalize="off" />
                </Field>
              ))}
              <label class="row">
                <input type="checkbox" name="private" />
                <span class="grow">{t('testPrivate')}</span>
              </label>
            </div>
          </details>
        )}
      </form>
      <p role="status" class="result">
        {result}
      </p>
    </Section>
  );
}
