import { judgePage, type Finding, type Judgement } from '../pages/conditions';
import { onMirror, withMirrors } from '../pages/other-names';
import type { PageVisit } from '../pages/visit';
import { parseAddress, type Address } from '../rules/address';
import { decidingRule, freeingRule } from '../rules/deciding-rule';
import { ruleIn } from '../rules/read-list';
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

export interface Match extends Judgement {
  /** The rule that matches, or the exception that frees the page. */
  rule: string | null;
  /** The subscription that the rule is from. */
  list?: string;
}

/** With `embeds`, a site's rules hold on its mirror too. The answer is the rule as it was written. */
function ruleFor(rules: string[], embeds: boolean, address: Address): string | null {
  const own = decidingRule(rules, address);
  if (!embeds || (own && !own.startsWith('!')) || withMirrors(rules) === rules) return own;
  const rule = decidingRule(withMirrors(rules), address);
  if (!rule || rule === own) return own;
  return rules.map(ruleIn).find((it) => onMirror(it) === rule) ?? rule;
}

/** What the group's rules and subscriptions say of an address, whatever the page holds. */
export function listingOf({ rules, embeds, subscribed = [] }: LiveGroup, address: Address): Match | null {
  let rule = ruleFor(rules, embeds, address);
  if (rule && !rule.startsWith('!')) return { matches: true, rule };
  for (const list of subscribed) {
    const listed = ruleFor(list.rules, embeds, address);
    if (listed && !listed.startsWith('!')) return { matches: true, rule: listed, list: list.url };
    rule ??= listed;
  }
  return rule ? { matches: false, rule } : null;
}

function referredBy(entries: string[] | undefined, { referrer }: PageVisit): Finding | undefined {
  const from = entries?.length && referrer ? parseAddress(referrer) : null;
  const entry = entries && from && decidingRule(entries, from);
  return entry && !entry.startsWith('!') ? { kind: 'referrer', entry } : undefined;
}

/** Whether the group reaches the visit before the page is read. Null if it has nothing to say about it. */
export function reachOf(group: LiveGroup, visit: PageVisit, address: Address): Match | null {
  const { enabled, windows, referrers, rules } = group;
  if (!enabled || windows === (visit.isPrivate ? 'normal' : 'private')) return null;
  let match = listingOf(group, address);
  const blamed = match?.matches ? undefined : referredBy(referrers?.block, visit);
  if (blamed) {
    const exception = freeingRule(rules, address);
    match = exception ? { matches: false, rule: exception } : { matches: true, rule: null, found: blamed };
  }
  if (!match?.matches || !referrers?.allow.length) return match;
  const found = referredBy(referrers.allow, visit);
  return found || visit.referrer === null ? { matches: false, rule: null, found } : match;
}

/** Whether the group matches the visit, its hours and limits aside, and why. */
export function matchOf(group: LiveGroup, visit: PageVisit, address: Address): Match | null {
  const match = reachOf(group, visit, address);
  if (!match?.matches) return match;
  const { matches, found = matches ? match.found : undefined } = judgePage(group, visit, address.host);
  return { ...match, matches, rule: matches ? match.rule : null, ...(found && { found }) };
}

export function usesExpression({ enabled, rules, referrers, subscribed = [] }: LiveGroup): boolean {
  const lists = [rules, ...(referrers ? [referrers.block, referrers.allow] : []), ...subscribed.map((it) => it.rules)];
  return enabled && lists.some(hasExpression);
}
