import { parseAddress, withoutWww } from '../../core/rules/address';
import { ruleIn } from '../../core/rules/list';
import { groupName } from '../../core/settings/choices';
import type { Edit } from '../../core/settings/edit';
import type { Group } from '../../core/settings/schema';
import { groupsListing, ruleForHost, unblockEdits } from '../../core/settings/sites';
import { wallsOn } from '../../core/settings/walls';
import { siteOf } from '../../core/site';
import type { Tally } from '../../core/stats/counts';
import { Refusal } from '../../core/text';
import { timeLeftOn } from '../../core/time/outlook';
import { SECOND } from '../../core/time/wall';
import { verdict } from '../../core/verdict';
import type { Sender, Tab } from '../../platform';
import type { PopupView, ThisSite } from '../../protocol/replies';
import { factsOf, type App, type Facts } from '../app';
import { changeSettings } from '../changes';
import { blockHost } from '../commands';
import { todaysTally, totalStops } from '../history';
import { countdown } from '../page-state';
import { announceToPages, webTabs } from '../signal';
import { FOCUS_MINUTES, RECENT, SAVED, SETTINGS } from '../storage/slots';
import { addressOf, closeBlockedTabs } from '../tabs';
import type { Handlers } from './handler';

const RULES_SHOWN = 200;
const TOP_SITES = 5;

/** A popup that is itself the active tab, as on a phone, is about the page that was used last. */
async function subjectOf(app: App, sender: Sender): Promise<Tab | undefined> {
  const tab = await app.platform.tabs.current();
  if (tab && tab.id !== sender.tab?.id) return tab;
  return (await webTabs(app)).sort((a, b) => b.lastAccessed - a.lastAccessed)[0];
}

async function describeTab(app: App, tab: Tab, { policy, usage, now }: Facts): Promise<ThisSite | null> {
  const url = await addressOf(app, tab);
  const address = parseAddress(url);
  if (!address) return null;
  const { action, groupId } = verdict(policy, usage, url, now);
  const listing = groupsListing(policy.groups, address);
  const group = listing.find(({ id }) => id === groupId) ?? listing[0];
  return {
    tabId: tab.id,
    url,
    host: withoutWww(address.host),
    domain: siteOf(address.host),
    rule: ruleForHost(address.host),
    wall: wallsOn(await app.store.read(SETTINGS), url)[0] ?? null,
    action,
    group: group ? groupName(group) : null,
    leftMs: countdown(timeLeftOn(policy, usage, url, now)),
  };
}

function newestRules(groups: Group[]): PopupView['listed'] {
  const listed = groups.flatMap((group) => {
    const rules = group.rules.slice(-RULES_SHOWN).map(ruleIn).reverse();
    return rules
      .filter((rule) => /^[^!]/.test(rule))
      .map((rule) => ({ groupId: group.id, group: groupName(group), rule }));
  });
  return listed.slice(0, RULES_SHOWN);
}

function mostScrolled(today: Tally): PopupView['scrolled'] {
  const sites = today
    .map(([site, , scrollMs]) => ({ site, scrollMs }))
    .filter(({ scrollMs }) => scrollMs >= SECOND / 2);
  return sites.sort((a, b) => b.scrollMs - a.scrollMs).slice(0, TOP_SITES);
}

export const popupHandlers = {
  'popup.get': async (app, _, sender) => {
    const [facts, tab, recent, stops, { groups, scroll }, saved, minutes, today] = await Promise.all([
      factsOf(app),
      subjectOf(app, sender),
      app.store.read(RECENT),
      totalStops(app),
      app.store.read(SETTINGS),
      app.store.read(SAVED),
      app.store.read(FOCUS_MINUTES),
      todaysTally(app),
    ]);
    const isListed = (host: string): boolean =>
      groupsListing(facts.policy.groups, { host, port: '443', path: '/', query: [] }).length > 0;
    return {
      site: tab ? await describeTab(app, tab, facts) : null,
      recent: recent.map((site) => ({ site, isListed: isListed(site) })),
      listed: newestRules(groups),
      ruleCount: groups.reduce((sum, { rules }) => sum + rules.length, 0),
      totalStops: stops,
      scrolled: mostScrolled(today),
      alertSeconds: scroll.alertSeconds,
      saved,
      focus: { until: facts.usage.focusUntil, minutes },
    };
  },

  'site.block': (app, { host }) => blockHost(app, host),

  'site.unblock': async (app, { url }) => {
    const address = parseAddress(url);
    if (!address) throw new Refusal('notAnAddress', url);
    let undo: Edit[] = [];
    const changed = await changeSettings(app, (settings) => {
      const edits = unblockEdits(settings, address);
      undo = edits.map((edit) => ({ ...edit, add: edit.remove, remove: edit.add }));
      return edits;
    });
    return { ...changed, undo };
  },

  'recent.set': async (app, { sites }) => {
    await app.store.update(RECENT, () => sites);
    announceToPages(app);
  },

  'tabs.closeBlocked': closeBlockedTabs,
} satisfies Partial<Handlers>;
