import { parseAddress } from '../blocking/rules/address';
import { ruleMatches } from '../blocking/rules/single-rule';
import type { Preferences } from '../settings/schema';

/** The walls that stand on an address, nearest first. */
export function wallsOn({ scroll }: Preferences, url: string): Preferences['scroll']['walls'] {
  const address = scroll.walls.length ? parseAddress(url) : null;
  return address
    ? scroll.walls.filter(({ rule }) => ruleMatches(rule, address)).sort((a, b) => a.screens - b.screens)
    : [];
}
