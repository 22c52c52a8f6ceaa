import { MAX_RECENT_SITES } from '../../core/limits';
import { parseAddress } from '../../core/rules/address';
import { siteOf } from '../../core/site-name';
import type { App } from '../app';
import { RECENT } from './slots';

/** Puts the address's site first in the popup's list of recent ones. */
export async function noteVisit({ store }: App, url: string): Promise<void> {
  const address = parseAddress(url);
  if (!address) return;
  const site = siteOf(address.host);
  await store.update(RECENT, (sites) =>
    sites[0] === site ? sites : [site, ...sites.filter((other) => other !== site)].slice(0, MAX_RECENT_SITES),
  );
}
