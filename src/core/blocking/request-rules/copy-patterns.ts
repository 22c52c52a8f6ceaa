import { parentsOf } from '../../rules/address';
import { anchorOf } from '../../rules/match';
import { ruleSetOf } from '../../rules/rule-index';

/** Each domain takes two expressions, so a long list's copies are left to the load check. */
const MAX_DOMAINS = 100;

/** Expressions for the commonest copies of a list's plain domains, where no exception can free any of them. */
export function copyPatterns(entries: readonly string[]): string[] {
  if (entries.length > MAX_DOMAINS) return [];
  const { stops, exceptions } = ruleSetOf(entries);
  const anchors = exceptions.others.map(anchorOf);
  const isContested = (domain: string): boolean =>
    anchors.some((anchor) => !anchor || parentsOf(anchor).includes(domain) || parentsOf(domain).includes(anchor));
  return [...new Set(stops.domains.list)]
    .filter((domain) => !isContested(domain) && !/\.-|-\.|^-/.test(domain))
    .flatMap((domain) => [
      `^https://(?:[a-z0-9-]*[a-z0-9]-)?${domain.replaceAll('-', '--').replaceAll('.', '-')}\\.translate\\.goog/.*`,
      `^https?://web\\.archive\\.org/web/[0-9]+/https?://(?:[a-z0-9.-]*\\.)?${domain.replaceAll('.', '\\.')}(?:/.*)?$`,
    ]);
}
