import { groupsListing, type Policy } from '../blocking/verdict';
import { hasBlockEntries } from '../pages/conditions';
import { phrase, Refusal } from '../phrases';
import { parentsOf, parseAddress, withoutWww, type Address } from '../rules/address';
import { withOriginals } from '../rules/copies';
import { listMatches } from '../rules/deciding-rule';
import { hostTest, testOf } from '../rules/match';
import { hasWildHost, isPlainDomain, isRule, parseRule } from '../rules/parse';
import { ruleIn } from '../rules/read-list';
import { ruleSetOf } from '../rules/rule-index';
import type { Group, Settings } from '../schema/settings';
import { freeId } from '../settings/document';
import { isNarrowed } from '../settings/group-fields';
import { isMetered } from '../time/budget';
import type { Edit } from './edit';

const QUICK_ID = 'blocked';

/** A host as a rule. A bare name such as `intranet` is a rule only with a port, so it gets any port. */
export function ruleForHost(host: string): string {
  return /[.:]/.test(host) || host === 'localhost' ? withoutWww(host) : `${host}:*`;
}

export function blocksOutright(group: Group): boolean {
  return (
    group.enabled &&
    group.action === 'block' &&
    !isMetered(group) &&
    group.schedule.length + group.freeTime.length === 0
  );
}

/** Adds the host to the group for one-click blocks. If that group no longer simply blocks it, a new one is made. */
export function blockEdits({ groups }: Settings, host: string, name: string): Edit[] {
  const address = parseAddress(`http://${host}/`);
  if (!address) throw new Refusal('ruleRefused', host, phrase('ruleBadHost'));
  const rule = ruleForHost(address.host);
  const group = groups.find(
    (it) =>
      it.id.startsWith(QUICK_ID) &&
      blocksOutright(it) &&
      !isNarrowed(it) &&
      !ruleSetOf(it.rules).exceptions.others.some((exception) => hostTest(exception)(address)),
  );
  if (group) return [{ kind: 'group.change', id: group.id, add: [rule] }];
  const taken = new Set(groups.map(({ id }) => id));
  return [{ kind: 'group.add', group: { id: freeId(taken, QUICK_ID), name, rules: [rule] } }];
}

/** Removes the rules that name this site. Where a wildcard still matches, adds an exception instead. */
export function unblockEdits({ groups }: Policy, address: Address): Extract<Edit, { kind: 'group.change' }>[] {
  const addresses = withOriginals(address);
  const parents = addresses.flatMap(({ host }) => parentsOf(host));
  const namesSite = (entry: string): boolean => {
    if (isPlainDomain(entry)) return parents.includes(entry);
    const rule = parseRule(ruleIn(entry));
    return isRule(rule) && !rule.exception && !hasWildHost(rule) && addresses.some(testOf(rule));
  };
  const listing = groupsListing(groups, address);
  // Blocked words and channels stay while another group is what blocks the whole site.
  const whole = listing.filter((group) => !hasBlockEntries(group));
  return (whole.length ? whole : listing).map((group) => {
    const { id, rules, subscribed = [] } = group;
    const remove = rules.filter(namesSite);
    const rest = rules.filter((entry) => !remove.includes(entry));
    const add: string[] = [];
    for (const each of addresses.toReversed())
      if (
        [rest, ...subscribed.map((list) => list.rules)].some((list) =>
          listMatches(add.length ? [...list, ...add] : list, each),
        )
      )
        add.push(`!${ruleForHost(each.host)}`);
    return { kind: 'group.change', id, remove, add };
  });
}
