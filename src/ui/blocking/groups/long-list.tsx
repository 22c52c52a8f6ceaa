import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { t } from '../../../common/translate';
import { Field, RemoveButton } from '../../shared/controls';
import type { DraftProps } from './draft';

const SHOWN = 50;

function keepFormOpen(event: KeyboardEvent): void {
  if (event.key === 'Enter') event.preventDefault();
}

/** A list too long for a text box is searched instead. */
export function LongList({ draft: { rules }, set }: DraftProps): JSX.Element {
  const [search, setSearch] = useState('');
  const found = useMemo(() => rules.filter((rule) => rule.toLowerCase().includes(search)), [rules, search]);
  return (
    <div class="stack tight">
      <Field label={t('groupFindRules', rules.length)}>
        <input
          type="search"
          onKeyDown={keepFormOpen}
          onInput={(event) => setSearch(event.currentTarget.value.trim().toLowerCase())}
        />
      </Field>
      <ul class="items scrolls">
        {found.slice(0, SHOWN).map((rule) => (
          <li key={rule}>
            <span class="grow clip code">{rule}</span>
            <RemoveButton name={rule} onClick={() => set({ rules: rules.filter((other) => other !== rule) })} />
          </li>
        ))}
      </ul>
      <p class="soft small" role="status">
        {t('groupRulesShown', Math.min(SHOWN, found.length), found.length)}
      </p>
    </div>
  );
}
