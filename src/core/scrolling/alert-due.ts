import type { Address } from '../rules/address';
import { listMatches } from '../rules/deciding-rule';
import type { Preferences } from '../schema/settings';
import { SECOND } from '../time/local-clock';

/** The mark, in ms of today's scrolling on a site, that the last `scrollMs` have passed. Null if no alert is due. */
export function alertDue(
  { enabled, scroll }: Preferences,
  address: Address,
  totalMs: number,
  scrollMs: number,
): number | null {
  const step = scroll.alertSeconds * SECOND;
  const mark = Math.floor(totalMs / step) * step;
  return totalMs - scrollMs < mark && enabled && !listMatches(scroll.ignore, address) ? mark : null;
}
