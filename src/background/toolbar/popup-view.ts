import { groupsListing } from '../../core/blocking/verdict';
import { homePageOf } from '../../core/rules/address';
import { ruleIn } from '../../core/rules/read-list';
import { groupName } from '../../core/schema/group-name';
import type { Group } from '../../core/schema/settings';
import { countRules } from '../../core/settings/document';
import type { Tally } from '../../core/statistics/counts';
import { focusNow } from '../../core/time/focus-view';
import { SECOND } from '../../core/time/local-clock';
import type { Sender } from '../../platform';
import type { PopupView } from '../../protocol/messages/toolbar';
import type { App } from '../app';
import { factsOf } from '../facts';
import { SETTINGS } from '../settings/slots';
import { todaysTally, totalStops } from '../statistics/history';
import { RECENT } from '../statistics/slots';
import { SAVED } from '../tasks/slots';
import { FOCUS_MINUTES } from '../time/slots';
import { describeThisSite } from './popup-site';

const RULES_SHOWN = 200;
const TOP_SITES = 5;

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

export async function popupViewFor(app: App, sender: Sender): Promise<PopupView> {
  const [facts, site, recent, stops, { groups, scroll, tasks }, saved, minutes, today] = await Promise.all([
    factsOf(app),
    describeThisSite(app, sender),
    app.store.read(RECENT),
    totalStops(app),
    app.store.read(SETTINGS),
    app.store.read(SAVED),
    app.store.read(FOCUS_MINUTES),
    todaysTally(app),
  ]);
  const isListed = (host: string): boolean => groupsListing(facts.policy.groups, homePageOf(host)).length > 0;
  return {
    site,
    recent: recent.map((site) => ({ site, isListed: isListed(site) })),
    listed: newestRules(groups),
    ruleCount: countRules(groups),
    totalStops: stops,
    scrolled: mostScrolled(today),
    alertSeconds: scroll.alertSeconds,
    saved,
    focus: { until: facts.usage.focusUntil, minutes, now: focusNow(facts.usage, tasks, facts.now) },
  };
}
