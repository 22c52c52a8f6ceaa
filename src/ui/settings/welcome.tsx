import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../common/translate';
import { FIRMNESS, STARTERS, type Starter } from '../../core/blocking/starter-groups';
import type { Edit } from '../../core/changes/edit';
import { Refusal } from '../../core/phrases';
import type { Group, Settings } from '../../core/schema/settings';
import { askPastLock } from '../lock/ask-past-lock';
import { report } from '../shared/change-settings';
import { Logo, submitting } from '../shared/controls';
import { Heading, type ViewProps } from '../shared/options-layout';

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

/** Choosing a starter again adds what its group lacks and gives it the new firmness, and makes no second one. */
function starterEdit({ groups }: Settings, { id, label, rules }: Starter, fields: Partial<Group> = {}): Edit {
  return groups.some((group) => group.id === id)
    ? { kind: 'group.change', id, add: rules, fields: { enabled: true, action: 'block', budget: null, ...fields } }
    : { kind: 'group.add', group: { ...fields, id, name: t(label), rules } };
}

export function Welcome({ settings }: Pick<ViewProps, 'settings'>): JSX.Element {
  const [first, setFirst] = useState<Starter | undefined>();
  const start = async (form: FormData): Promise<void> => {
    const chosen = STARTERS.filter(({ id }) => form.getAll('starter').includes(id));
    const fields = FIRMNESS.find(({ label }) => label === form.get('firmness'))?.fields;
    const edits = chosen.map((starter) => starterEdit(settings, starter, fields));
    if (!edits.length) throw new Refusal('welcomeChoose');
    report(await askPastLock('settings.edit', { edits }));
    setFirst(chosen[0]);
  };
  if (first) return <Done site={first.rules[0] ?? ''} />;
  return (
    <main class="welcome stack">
      <Logo size={48} />
      <Heading title={t('welcomeTitle')} intro={t('welcomeIntro')} />
      <form class="stack" onSubmit={submitting((form) => start(new FormData(form)))}>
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
                hint={
                  settings.groups.some((group) => group.id === id)
                    ? t('welcomeHave')
                    : t('groupRulesMore', rules.slice(0, NAMED).join(', '), more)
                }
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
      <p class="soft small">{t('welcomeReads')}</p>
    </main>
  );
}
