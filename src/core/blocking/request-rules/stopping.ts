import { onceFor } from '../../once-for';
import { CHANNEL_SITE } from '../../pages/channels';
import { readsEveryPage, readsPage } from '../../pages/conditions';
import { anchorOf } from '../../rules/match';
import { ruleSetOf } from '../../rules/rule-index';
import { isStop } from '../../schema/actions';
import type { Group } from '../../schema/settings';
import type { Usage } from '../../time/usage';
import { actionNow, type Policy } from '../verdict';
import { sureUntil } from './sure-until';

/** A list of rules whose action applies now: a group's own, or one of its subscriptions. */
export interface Stopping {
  rules: string[];
  embeds: boolean;
  /** A pass frees it. */
  passable: boolean;
  /** Domains whose links must be let load, so that the page's referrer can decide. */
  unlessFrom: string[];
  /** Until when the block page may show itself without asking. */
  sureUntil: number;
}

const withoutChannelSite = onceFor((rules: string[]) => [...rules, `!${CHANNEL_SITE}`]);

/** Null if some allowed referrer lies under no one domain. */
function referringDomains({ referrers }: Group): string[] | null {
  if (!referrers) return [];
  const { domains, others } = ruleSetOf(referrers.allow).stops;
  const anchors = [...domains.list, ...others.map(anchorOf)];
  return anchors.includes('') ? null : [...new Set(anchors)];
}

/** What the address decides. A group that needs more than that is left to the load check and the cover. */
export function stoppingGroups(settings: Policy, usage: Usage, now: number, standalone = false): Stopping[] {
  return (settings.enabled ? settings.groups : []).flatMap((group) => {
    const action = actionNow(group, usage, now);
    if (!action || !isStop(action) || readsEveryPage(group) || (group.windows ?? 'all') !== 'all') return [];
    const unlessFrom = referringDomains(group);
    if (!unlessFrom || (standalone && unlessFrom.length)) return [];
    return [group, ...(group.subscribed ?? [])].map(({ rules }) => ({
      rules: readsPage(group) ? withoutChannelSite(rules) : rules,
      embeds: group.embeds,
      passable: action === 'pause',
      unlessFrom,
      // A page that a referrer let in is let through when it is reloaded.
      sureUntil: standalone || unlessFrom.length ? 0 : sureUntil(group, settings, usage, now),
    }));
  });
}
