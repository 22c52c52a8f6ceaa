import { Refusal } from '../phrases';
import { ruleIn } from '../rules/read-list';
import { isNarrowed } from '../settings/group-fields';
import type { FetchedList } from '../subscriptions/shrinking';
import { readImport, type Imported } from './index';

/**
 * The rules in a fetched list, and nothing else that it holds. A group that was off, or that spared some pages of its
 * sites, gives none: without its settings they would block more than they did there.
 */
export function listRulesIn(text: string): FetchedList {
  if (!text.trim()) throw new Refusal('listEmpty');
  let imported: Imported;
  try {
    imported = readImport(text);
  } catch (error) {
    throw error instanceof Refusal && error.phrase.key === 'importHtml' ? new Refusal('listIsPage') : error;
  }
  const entries = imported.settings.groups
    .filter((group) => group.enabled && !isNarrowed(group))
    .flatMap(({ rules }) => rules);
  const rules = [...new Set(entries.map(ruleIn))].filter(Boolean);
  if (rules.every((rule) => rule.startsWith('!'))) throw new Refusal('listEmpty');
  return { rules, skipped: imported.skipped.length };
}
