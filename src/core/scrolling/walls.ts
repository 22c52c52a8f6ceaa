import { parseAddress } from '../rules/address';
import { ruleMatches } from '../rules/single-rule';
import type { Preferences } from '../schema/settings';

/** The walls that stand on an address, nearest first. */
export function wallsOn({ scroll }: Preferences, url: string): Preferences['scroll']['walls'] {
  const address = scroll.walls.length ? parseAddress(url) : null;
  return address
    ? scroll.walls.filter(({ rule }) => ruleMatches(rule, address)).sort((a, b) => a.screens - b.screens)
    : [];
}
