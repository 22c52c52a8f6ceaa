import { timeLeftOn } from '../../core/blocking/next-change';
import { groupsListing, verdict } from '../../core/blocking/verdict';
import { ruleForHost } from '../../core/changes/one-click-edits';
import { concernsHost, presetsFor } from '../../core/hiding/plan';
import { parseAddress, withoutWww } from '../../core/rules/address';
import { groupName } from '../../core/schema/group-name';
import { isVideoFeed } from '../../core/scrolling/video-feeds';
import { wallsOn } from '../../core/scrolling/walls';
import { siteOf } from '../../core/site-name';
import type { Sender, Tab } from '../../platform';
import type { ThisSite } from '../../protocol/messages/toolbar';
import type { App } from '../app';
import { addressOf } from '../blocking/close-tabs';
import { MANAGED } from '../blocking/slots';
import { channelIn, visitIn } from '../blocking/visits';
import { factsOf } from '../facts';
import { breakIdOf } from '../lock/take-break';
import { orAfterWait, signalTab, webTabs } from '../pages/signal-tabs';
import { countdown } from '../pages/what-page-must-do';
import { SETTINGS } from '../settings/slots';

/** A popup that is itself the active tab, as on a phone, is about the page that was used last. */
async function subjectOf(app: App, sender: Sender): Promise<Tab | undefined> {
  const tab = await app.platform.tabs.current();
  if (tab && tab.id !== sender.tab?.id) return tab;
  return (await webTabs(app)).sort((a, b) => b.lastAccessed - a.lastAccessed)[0];
}

/** What the popup shows about the tab that it was opened on. */
export async function describeThisSite(app: App, sender: Sender): Promise<ThisSite | null> {
  const tab = await subjectOf(app, sender);
  const url = tab ? await addressOf(app, tab) : '';
  const address = parseAddress(url);
  if (!tab || !address) return null;
  const [facts, settings] = await Promise.all([factsOf(app), app.store.read(SETTINGS)]);
  const { policy, usage, now } = facts;
  const [visit, names] = await Promise.all([visitIn(app, facts, tab, url), orAfterWait(channelIn(app, tab), [])]);
  const { action, groupId, found } = verdict(policy, usage, visit, now);
  const listing = groupsListing(policy.groups, address);
  const group = listing.find(({ id }) => id === groupId) ?? listing[0];
  // Each goes unanswered where its script is not loaded.
  const [missing, read] = await orAfterWait(
    Promise.all([signalTab(app, tab.id, 'missing', {}), signalTab(app, tab.id, 'readRecipe', { show: false })]),
    [undefined, undefined],
  );
  return {
    tabId: tab.id,
    url,
    host: withoutWww(address.host),
    domain: siteOf(address.host),
    rule: ruleForHost(address.host),
    isVideoFeed: isVideoFeed(address),
    hasRecipe: Boolean(read?.choices.length),
    channel: names.length
      ? {
          names,
          isListed: groupsListing(settings.groups, address).length > 0,
          isAllowed: action === 'allow' && found?.kind === 'channel',
        }
      : null,
    action,
    group: group ? groupName(group) : null,
    isManaged: (await app.store.read(MANAGED)).groups.some(({ id }) => listing.some((it) => it.id === id)),
    isOnHold: !policy.enabled && group !== undefined,
    breakGroupId: policy.enabled ? await breakIdOf(app, group) : null,
    leftMs: countdown(timeLeftOn(policy, usage, visit, now)),
    wall: wallsOn(settings, url)[0] ?? null,
    presets: presetsFor(address).map(({ id, label, recommended, isAct = false }) => ({
      id,
      label,
      recommended,
      isAct,
      isOn: settings.hide.presets.includes(id),
      isMissing: missing?.includes(id) ?? false,
    })),
    ownParts: settings.hide.custom.filter(({ rule }) => concernsHost(rule, address)),
  };
}
