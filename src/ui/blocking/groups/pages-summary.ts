import { listed, t } from '../../../common/translate';
import { SEARCH_ENGINES } from '../../../core/pages/search-engines';
import type { TextKey } from '../../../core/phrases';
import type { Group } from '../../../core/schema/settings';

const NAMED = 3;

function some(entries: string[]): string {
  const named = entries.length > NAMED ? [...entries.slice(0, NAMED), t('andMore', entries.length - NAMED)] : entries;
  return listed(named, 'disjunction');
}

/** Sentences on which of its pages a group covers. None for a group that covers them all. */
export function pagesSummaryOf(group: Group): string[] {
  const { words, channels, referrers, windows } = group;
  const fromSearch = SEARCH_ENGINES.every((rule) => referrers?.allow.includes(rule));
  const quoted = (entries: string[] = []): string[] => entries.map((entry) => t('quoted', entry));
  const lists: [TextKey, string[]][] = [
    ['summaryOnlyWith', [...quoted(words?.block), ...(channels?.block ?? [])]],
    ['summaryNotWith', [...quoted(words?.allow), ...(channels?.allow ?? [])]],
    ['summaryAlsoFrom', referrers?.block ?? []],
    ['summaryNotFrom', referrers?.allow.filter((rule) => !fromSearch || !SEARCH_ENGINES.includes(rule)) ?? []],
  ];
  return [
    ...lists.filter(([, entries]) => entries.length).map(([key, entries]) => t(key, some(entries))),
    ...(fromSearch ? [t('summaryNotFromSearch')] : []),
    ...(windows && windows !== 'all' ? [t(windows === 'private' ? 'summaryPrivate' : 'summaryNormal')] : []),
  ];
}
