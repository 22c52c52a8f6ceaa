import { listingOf, matchOf, type LiveGroup } from '../blocking/group-match';
import { groupsStopping, type Situation } from '../blocking/in-force';
import { storedIdOf } from '../blocking/managed-policy';
import { groupsListing, type Policy } from '../blocking/verdict';
import { hasBlockEntries } from '../pages/conditions';
import { withMirrors } from '../pages/other-names';
import type { PageVisit } from '../pages/visit';
import { phrase, Refusal, type Phrase } from '../phrases';
import { parseAddress, withoutWww, type Address } from '../rules/address';
import { withOriginals } from '../rules/copies';
import { testOf } from '../rules/match';
import { isPlainDomain, isRule, parseRule } from '../rules/parse';
import { readRules, ruleIn } from '../rules/read-list';
import { ruleSetOf } from '../rules/rule-index';
import { ruleMatches } from '../rules/single-rule';
import { groupName } from '../schema/group-name';
import type { Settings } from '../schema/settings';
import type { Edit } from './edit';
import { ruleForHost } from './one-click-edits';
import { withChannel } from './with-channel';

export interface Unblocking {
  edits: Extract<Edit, { kind: 'group.change' | 'group.channel' }>[];
  /** A sentence on each thing that changes. */
  said: Phrase[];
}

/** Some edits to one group, and that group after them, if any is left. */
interface Step extends Unblocking {
  after: LiveGroup | undefined;
}

function together(parts: Unblocking[]): Unblocking {
  return { edits: parts.flatMap(({ edits }) => edits), said: parts.flatMap(({ said }) => said) };
}

const escaped = (text: string): string =>
  text.replace(/[^\p{L}\p{N}/%=._~@+-]/gu, (char) =>
    encodeURIComponent(char).replace(/[!'()*]/, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
  );

/** The narrowest rule that matches the page. An address can be too long for a rule to hold all of it. */
function ruleForPage(address: Address): string {
  const site = ruleForHost(address.host);
  const path = `${site}${escaped(address.path)}$`;
  const whole = address.query.length ? `${path}?${address.query.map(escaped).join('&')}` : path;
  return (
    [whole, path].find((rule) => readRules([`!${rule}`]).rules[0] === `!${rule}` && ruleMatches(rule, address)) ?? site
  );
}

function changeRules(group: LiveGroup, remove: string[], add: string[]): LiveGroup {
  const rules = [...group.rules.filter((entry) => !remove.includes(entry)), ...add];
  const subscribed = add.length
    ? group.subscribed?.map((list) => ({ ...list, rules: list.rules.concat(add) }))
    : group.subscribed;
  return { ...group, rules, subscribed };
}

/** The addresses, of a page and those that it is a copy of, that the group's rules or subscriptions match. */
function listedOf(group: LiveGroup, address: Address): Address[] {
  if (!listingOf(group, address)?.matches) return [];
  const sets = [group, ...(group.subscribed ?? [])].map(({ rules }) =>
    ruleSetOf(group.embeds ? withMirrors(rules) : rules),
  );
  return withOriginals(address).filter((each) =>
    sets.some(({ stops, exceptions }) => stops.find(each) && !exceptions.find(each)),
  );
}

/** An expression or a subscription may stand for a whole site, so two of the site's pages are tried. */
function listsWholeSite(group: LiveGroup, address: Address): boolean {
  return ['/', '/-/-'].every((path) => {
    const other = parseAddress(new URL(path, address.href).href);
    return other && listingOf(group, other)?.matches;
  });
}

function rulesStep(group: LiveGroup, remove: string[], freed: string[]): Step {
  const [name, add] = [groupName(group), [...new Set(freed)]];
  const exceptions = add.map((rule) => `!${rule}`);
  return {
    edits: [{ kind: 'group.change', id: group.id, remove, add: exceptions }],
    said: [
      ...remove.map((entry) => phrase('unblockRemoved', ruleIn(entry), name)),
      ...add.map((rule) => (rule.includes('/') ? phrase('unblockPage', name) : phrase('unblockExcepted', rule, name))),
    ],
    after: changeRules(group, remove, exceptions),
  };
}

/**
 * Removes the rules that name this very site and match the page. A rule that reaches other sites too, such as a parent
 * domain, a wildcard or a subscription's, stays and gets an exception.
 */
function unlistSite(group: LiveGroup, address: Address): Step {
  const listed = listedOf(group, address);
  const hosts = listed.map(({ host }) => withoutWww(host));
  const remove = group.rules.filter((entry) => {
    if (isPlainDomain(entry)) return hosts.includes(entry);
    const rule = parseRule(ruleIn(entry));
    if (!isRule(rule) || rule.exception) return false;
    return listed.some((each) => rule.host === withoutWww(each.host) && testOf(rule)(each));
  });
  const rest = remove.length ? changeRules(group, remove, []) : group;
  const freed = listedOf(rest, address).map((each) =>
    listsWholeSite(rest, each) ? ruleForHost(each.host) : ruleForPage(each),
  );
  return rulesStep(group, remove, freed);
}

function exceptPage(group: LiveGroup, address: Address): Step {
  const listed = listedOf(group, address);
  return rulesStep(group, [], (listed.length ? listed : [address]).map(ruleForPage));
}

function freeChannel(group: LiveGroup, names: string[], blocked: string): Step {
  const [way, name] = [blocked ? 'unblock' : 'allow', groupName(group)] as const;
  const [after] = withChannel(group, names, way);
  const said = blocked ? phrase('unblockRemoved', blocked, name) : phrase('unblockChannel', names[0] ?? '', name);
  return {
    edits: [{ kind: 'group.channel', id: group.id, names, way }],
    said: after?.enabled === false ? [phrase('unblockSwitchedOff', blocked, name)] : [said],
    after,
  };
}

/** One reason can hide another: a listed site may also have been reached from a blocked referrer. */
const MAX_REASONS = 4;

function freeFrom(group: LiveGroup, visit: PageVisit, address: Address): Unblocking {
  const steps: Step[] = [];
  for (let now: LiveGroup | undefined = group; now && steps.length < MAX_REASONS; now = steps.at(-1)?.after) {
    const match = matchOf(now, visit, address);
    if (!match?.matches) break;
    if (match.found?.kind === 'channel') steps.push(freeChannel(now, visit.channels ?? [], match.found.entry));
    else steps.push(match.found ? exceptPage(now, address) : unlistSite(now, address));
  }
  return together(steps);
}

/** Frees a page from the groups that are stopping it now, each by the smallest change. No other group is touched. */
export function unblockPage(situation: Situation, visit: PageVisit): Unblocking {
  const [address, stopping] = [parseAddress(visit.url), groupsStopping(situation, visit)];
  if (!address) throw new Refusal('notAnAddress', visit.url);
  const stored = stopping.map((group) => {
    const id = storedIdOf(group, situation.managed);
    if (id !== null) return { ...group, id };
    throw group.focusRun ? new Refusal('focusTested') : new Refusal('unblockManaged', groupName(group));
  });
  return together(stored.map((group) => freeFrom(group, visit, address)));
}

/** Takes a site off one group's list, whether or not the group is stopping it. */
export function unlistFrom({ groups }: Policy, groupId: string, address: Address): Unblocking {
  return together(groupsListing(groups, address).flatMap((it) => (it.id === groupId ? unlistSite(it, address) : [])));
}

/** Takes a site off every list. Blocked words and channels stay, and free this page alone if nothing else lists it. */
export function unlistEverywhere({ groups }: Policy, address: Address): Unblocking {
  const listing = groupsListing(groups, address);
  const whole = listing.filter((group) => !hasBlockEntries(group));
  return together(
    whole.length ? whole.map((it) => unlistSite(it, address)) : listing.map((it) => exceptPage(it, address)),
  );
}

/** The edits that take an unblocking back. `settings` are as they were before it. */
export function undoOf({ groups }: Settings, { edits }: Unblocking): Edit[] {
  return edits.toReversed().flatMap((edit): Edit[] => {
    if (edit.kind === 'group.change') return [{ ...edit, add: edit.remove, remove: edit.add }];
    const index = groups.findIndex(({ id }) => id === edit.id);
    const group = groups[index];
    if (!group) return [];
    const [after] = withChannel(group, edit.names, edit.way);
    if (!after) return [{ kind: 'group.add', group, index }];
    if (!after.enabled) return [{ kind: 'group.change', id: group.id, fields: { enabled: true } }];
    if (edit.way === 'allow') return [{ ...edit, way: 'unblock' }];
    const names = group.channels?.block.filter((entry) => !after.channels?.block.includes(entry)) ?? [];
    return [{ ...edit, way: 'block', names }];
  });
}
