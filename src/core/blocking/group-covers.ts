import { judgePage, type Finding, type Judgement } from '../pages/conditions';
import type { PageVisit } from '../pages/visit';
import { parseAddress, type Address } from '../rules/address';
import { decidingRule, freeingRule } from '../rules/deciding-rule';
import { hasExpression } from '../rules/rule-index';
import type { Group } from '../schema/settings';
import type { Run } from '../time/focus-plan';

/** A group as it is enforced. */
export interface LiveGroup extends Group {
  /** Each subscription's rules, followed by the group's own exceptions. A list's exceptions free nothing else. */
  subscribed?: { url: string; rules: string[] }[];
  /** Set on the group that stands for this run's "only these sites". */
  focusRun?: Run;
}

export interface Cover extends Judgement {
  /** The rule that matches, or the exception that frees the page. */
  rule: string | null;
  /** The subscription that the rule is from. */
  list?: string;
}

/** What the group's rules and subscriptions say of an address, whatever the page holds. */
export function listingOf({ rules, subscribed = [] }: LiveGroup, address: Address): Cover | null {
  let rule = decidingRule(rules, address);
  if (rule && !rule.startsWith('!')) return { covers: true, rule };
  for (const list of subscribed) {
    const listed = decidingRule(list.rules, address);
    if (listed && !listed.startsWith('!')) return { covers: true, rule: listed, list: list.url };
    rule ??= listed;
  }
  return rule ? { covers: false, rule } : null;
}

function referredBy(entries: string[] | undefined, { referrer }: PageVisit): Finding | undefined {
  const from = entries?.length && referrer ? parseAddress(referrer) : null;
  const entry = entries && from && decidingRule(entries, from);
  return entry && !entry.startsWith('!') ? { kind: 'referrer', entry } : undefined;
}

/** Whether the group reaches the visit before the page is read. Null if it has nothing to say about it. */
export function reachOf(group: LiveGroup, visit: PageVisit, address: Address): Cover | null {
  const { enabled, windows, referrers, rules } = group;
  if (!enabled || windows === (visit.isPrivate ? 'normal' : 'private')) return null;
  let cover = listingOf(group, address);
  const blamed = cover?.covers ? undefined : referredBy(referrers?.block, visit);
  if (blamed) {
    const exception = freeingRule(rules, address);
    cover = exception ? { covers: false, rule: exception } : { covers: true, rule: null, found: blamed };
  }
  if (!cover?.covers || !referrers?.allow.length) return cover;
  const found = referredBy(referrers.allow, visit);
  return found || visit.referrer === null ? { covers: false, rule: null, found } : cover;
}

/** Whether the group covers the visit, its hours and limits aside, and why. */
export function coverOf(group: LiveGroup, visit: PageVisit, address: Address): Cover | null {
  const cover = reachOf(group, visit, address);
  if (!cover?.covers) return cover;
  const { covers, found = covers ? cover.found : undefined } = judgePage(group, visit, address.host);
  return { ...cover, covers, rule: covers ? cover.rule : null, ...(found && { found }) };
}

export function usesExpression({ enabled, rules, referrers, subscribed = [] }: LiveGroup): boolean {
  const lists = [rules, ...(referrers ? [referrers.block, referrers.allow] : []), ...subscribed.map((it) => it.rules)];
  return enabled && lists.some(hasExpression);
}
