import { onceFor } from '../once-for';
import type { Address } from '../rules/address';
import { anchorOf, hostTest } from '../rules/match';
import { isRule, parseRule } from '../rules/parse';
import type { Preferences } from '../schema/settings';
import { PRESETS } from './presets';
import type { Act, Preset } from './presets/preset';

export interface Hidden {
  rule: string;
  selector: string;
  isFeed: boolean;
  /** The preset that it belongs to, and whether a page under the rule should always have a match. */
  preset?: string;
  isExpected?: boolean;
}

/** All that a page needs in order to hide its parts without waking the background. */
export interface HidePlan {
  parts: Hidden[];
  /** Absent from a plan that an earlier version stored. */
  acts?: Act[];
  isLocked: boolean;
}

function planOf({ enabled, hide, lock }: Preferences): HidePlan {
  const chosen = PRESETS.filter(({ id }) => hide.presets.includes(id));
  const preset = chosen.flatMap(({ id, parts }) =>
    parts.map(({ rule, selector, feed, expected }) => ({
      rule,
      selector,
      isFeed: feed ?? false,
      preset: id,
      isExpected: expected,
    })),
  );
  const own = hide.custom
    .filter(({ repairs }) => !repairs || hide.presets.includes(repairs))
    .map(({ rule, selector, feed, repairs }) => ({
      rule,
      selector,
      isFeed: feed ?? true,
      preset: repairs ?? undefined,
    }));
  return {
    parts: enabled ? [...preset, ...own] : [],
    acts: enabled ? chosen.flatMap(({ acts }) => acts ?? []) : [],
    isLocked: lock.delayMinutes > 0 || lock.passage === true,
  };
}

/** Made once for each settings document, since every page's report needs it. */
export const hidePlanOf = onceFor(planOf);

/** Whether a rule concerns any page of this host. In-page navigation can reach them all. */
export function concernsHost(text: string, address: Address): boolean {
  const rule = parseRule(text);
  return isRule(rule) && hostTest(rule)(address);
}

export function presetsFor(address: Address): Preset[] {
  return PRESETS.filter(({ parts }) => parts.some(({ rule }) => concernsHost(rule, address)));
}

/** Browser match patterns for the sites that need the hiding script. */
export function matchPatterns({ parts }: HidePlan): string[] {
  const patterns = parts.flatMap((part) => {
    const rule = parseRule(part.rule);
    if (!isRule(rule)) return [];
    const anchor = anchorOf(rule);
    // A pattern cannot put a wildcard before an IP address.
    if (/^[\d.]+$|^\[/.test(anchor)) return [`*://${anchor}/*`];
    return [anchor ? `*://*.${anchor}/*` : '*://*/*'];
  });
  return [...new Set(patterns)];
}
