import { listed, t } from '../../../common/translate';
import { SEARCH_ENGINES } from '../../../core/pages/search-engines';
import { sitesLeftOpen } from '../../../core/pages/split-group';
import type { TextKey } from '../../../core/phrases';
import type { Group } from '../../../core/schema/settings';

const NAMED = 3;

export function some(entries: string[], type: Intl.ListFormatType = 'disjunction'): string {
  const named = entries.length > NAMED ? [...entries.slice(0, NAMED), t('andMore', entries.length - NAMED)] : entries;
  return listed(named, type);
}

function sentence(key: TextKey, entries: string[] = []): string[] {
  return entries.length ? [t(key, some(entries))] : [];
}

/** Sentences on the words and channels that decide which of its pages a group matches. */
export function entriesSummaryOf(group: Group): string[] {
  const { words, channels } = group;
  const entries = (way: 'block' | 'allow'): string[] => [
    ...(words?.[way] ?? []).map((entry) => t('quoted', entry)),
    ...(channels?.[way] ?? []),
  ];
  return [
    ...sentence('summaryOnlyWith', entries('block')),
    ...sentence('summaryLeftOpen', sitesLeftOpen(group)),
    ...sentence('summaryNotWith', entries('allow')),
  ];
}

export function referrersSummaryOf({ referrers }: Group): string[] {
  const fromSearch = SEARCH_ENGINES.every((rule) => referrers?.allow.includes(rule));
  const others = referrers?.allow.filter((rule) => !fromSearch || !SEARCH_ENGINES.includes(rule));
  return [
    ...sentence('summaryAlsoFrom', referrers?.block),
    ...sentence('summaryNotFrom', others),
    ...(fromSearch ? [t('summaryNotFromSearch')] : []),
  ];
}
