import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../common/translate';
import { SEARCH_ENGINES } from '../../../core/pages/search-engines';
import type { TextKey } from '../../../core/phrases';
import type { Group } from '../../../core/schema/settings';
import { isNarrowed } from '../../../core/settings/group-fields';
import { Checkbox, Field } from '../../shared/controls';
import type { DraftProps } from './draft';
import { Fold } from './fold';

type BothWays = NonNullable<Group['channels']>;

const NONE: BothWays = { block: [], allow: [] };
const isSearchEngine = (rule: string): boolean => SEARCH_ENGINES.includes(rule);

function LinesField(props: {
  label: string;
  example: string;
  lines: string[];
  onChange: (lines: string[]) => void;
}): JSX.Element {
  const [first] = useState(props.lines.join('\n'));
  const read = (text: string): string[] =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  return (
    <Field label={props.label}>
      <textarea
        rows={2}
        spellcheck={false}
        autocapitalize="off"
        placeholder={props.example}
        defaultValue={first}
        onInput={(event) => props.onChange(read(event.currentTarget.value))}
      />
    </Field>
  );
}

interface PairProps {
  labels: [block: TextKey, allow: TextKey];
  examples: [block: string, allow: string];
  value: BothWays;
  onChange: (value: BothWays) => void;
}

function Pair({ labels, examples, value, onChange }: PairProps): JSX.Element {
  return (
    <div class="columns">
      <LinesField
        label={t(labels[0])}
        example={examples[0]}
        lines={value.block}
        onChange={(block) => onChange({ ...value, block })}
      />
      <LinesField
        label={t(labels[1])}
        example={examples[1]}
        lines={value.allow}
        onChange={(allow) => onChange({ ...value, allow })}
      />
    </div>
  );
}

/** Which of a group's pages it matches: by their words, their channel, the way to them and the kind of window. */
export function PageFields({ draft, set }: DraftProps): JSX.Element {
  const words = draft.words ?? { ...NONE, titleOnly: true };
  const referrers = draft.referrers ?? NONE;
  const [fromSearch, setFromSearch] = useState(SEARCH_ENGINES.every((rule) => referrers.allow.includes(rule)));
  const own = { ...referrers, allow: referrers.allow.filter((rule) => !fromSearch || !isSearchEngine(rule)) };
  const setReferrers = (value: BothWays, withSearch: boolean): void => {
    setFromSearch(withSearch);
    set({ referrers: { ...value, allow: [...new Set([...value.allow, ...(withSearch ? SEARCH_ENGINES : [])])] } });
  };
  return (
    <Fold title={t('pagesTitle')} isUsed={isNarrowed(draft) || Boolean(draft.referrers?.block.length)}>
      <Checkbox label={t('pagesFromSearch')} checked={fromSearch} onChange={(on) => setReferrers(own, on)} />
      <Pair
        labels={['wordsBlock', 'wordsAllow']}
        examples={[t('wordsBlockExample'), t('wordsAllowExample')]}
        value={words}
        onChange={(value) => set({ words: { ...words, ...value } })}
      />
      <p class="soft small">{t('wordsHint')}</p>
      <Checkbox
        label={t('wordsInText')}
        checked={!words.titleOnly}
        onChange={(on) => set({ words: { ...words, titleOnly: !on } })}
      />
      <Pair
        labels={['channelsBlock', 'channelsAllow']}
        examples={['@name', '@name']}
        value={draft.channels ?? NONE}
        onChange={(channels) => set({ channels })}
      />
      <Pair
        labels={['referrersBlock', 'referrersAllow']}
        examples={['example.com', 'example.com']}
        value={own}
        onChange={(value) => setReferrers(value, fromSearch)}
      />
      <Field label={t('windowsLabel')}>
        <select
          value={draft.windows ?? 'all'}
          onChange={(event) => set({ windows: event.currentTarget.value as Group['windows'] })}
        >
          <option value="all">{t('windowsAll')}</option>
          <option value="normal">{t('windowsNormal')}</option>
          <option value="private">{t('windowsPrivate')}</option>
        </select>
      </Field>
    </Fold>
  );
}
