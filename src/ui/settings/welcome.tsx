import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../common/translate';
import { FIRMNESS, STARTERS, type Starter } from '../../core/blocking/starter-groups';
import type { Edit } from '../../core/changes/edit';
import { freeId } from '../../core/settings/document';
import { askPastLock } from '../lock/ask-past-lock';
import { Logo, submitting } from '../shared/controls';
import { Heading, type ViewProps } from '../shared/options-layout';
import { attempt, toast } from '../shared/toast';

const NAMED = 3;

function Option({
  title,
  hint,
  ...input
}: {
  title: string;
  hint: string;
  name: string;
  value: string;
  isOne?: boolean;
  defaultChecked?: boolean;
}): JSX.Element {
  const { isOne, ...props } = input;
  return (
    <label class="option card row">
      {isOne ? <input type="radio" {...props} /> : <input type="checkbox" {...props} />}
      <div class="grow">
        <span class="label">{title}</span>
        <div class="soft small">{hint}</div>
      </div>
    </label>
  );
}

function Done({ site }: { site: string }): JSX.Element {
  return (
    <main class="welcome stack">
      <Logo size={48} />
      <Heading title={t('welcomeDoneTitle')} intro={t('welcomeDone')} />
      <div class="row wrap">
        <a
          class="button primary"
          href={`https://${site}/`}
          target="_blank"
          rel="noreferrer"
          ref={(link) => link?.focus()}
        >
          {t('welcomeTry', site)}
        </a>
        <a class="button" href="#groups">
          {t('settings')}
        </a>
      </div>
    </main>
  );
}

export function Welcome({ settings }: Pick<ViewProps, 'settings'>): JSX.Element {
  const [first, setFirst] = useState<Starter | undefined>();
  const start = async (form: FormData): Promise<void> => {
    const chosen = STARTERS.filter(({ id }) => form.getAll('starter').includes(id));
    const fields = FIRMNESS.find(({ label }) => label === form.get('firmness'))?.fields;
    const taken = new Set(settings.groups.map(({ id }) => id));
    const edits = chosen.map(({ id, label, rules }): Edit => ({
      kind: 'group.add',
      group: { ...fields, id: freeId(taken, id), name: t(label), rules },
    }));
    if (edits.length) await askPastLock('settings.edit', { edits });
    else toast({ text: t('welcomeChoose') });
    setFirst(chosen[0]);
  };
  if (first) return <Done site={first.rules[0] ?? ''} />;
  return (
    <main class="welcome stack">
      <Logo size={48} />
      <Heading title={t('welcomeTitle')} intro={t('welcomeIntro')} />
      <form class="stack" onSubmit={submitting((form) => attempt(start(new FormData(form))))}>
        <fieldset class="starters">
          <legend>{t('welcomeWhat')}</legend>
          {STARTERS.map(({ id, label, rules }) => {
            const more = rules.filter((rule) => !rule.startsWith('!')).length - NAMED;
            return (
              <Option
                key={id}
                name="starter"
                value={id}
                title={t(label)}
                hint={t('groupRulesMore', rules.slice(0, NAMED).join(', '), more)}
              />
            );
          })}
        </fieldset>
        <fieldset class="firmness">
          <legend>{t('welcomeFirm')}</legend>
          {FIRMNESS.map(({ label, hint }) => (
            <Option
              key={label}
              isOne
              name="firmness"
              value={label}
              title={t(label)}
              hint={t(hint)}
              defaultChecked={label === 'firmBlock'}
            />
          ))}
        </fieldset>
        <div class="row wrap ways">
          <button class="primary">{t('welcomeStart')}</button>
          <a href="#data">{t('welcomeImport')}</a>
          <a href="#groups">{t('welcomeSkip')}</a>
        </div>
      </form>
      <p class="soft small">{t('welcomePrivacy')}</p>
    </main>
  );
}
