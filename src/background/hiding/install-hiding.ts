import { fingerprint } from '../../core/fingerprint';
import { concernsHost, hidePlanOf, matchPatterns } from '../../core/hiding/plan';
import { parseAddress } from '../../core/rules/address';
import type { Preferences } from '../../core/schema/settings';
import type { App } from '../app';
import { PASSWORD } from '../lock/slots';
import { SETTINGS } from '../settings/slots';
import { HIDING, REGISTERED } from './slots';

/** Stores the plan where pages can read it, and has the browser start the hiding script on its sites alone. */
export async function installHiding({ platform, store }: App): Promise<void> {
  const own = hidePlanOf(await store.read(SETTINGS));
  const plan = (await store.read(PASSWORD)) ? { ...own, isLocked: true } : own;
  const print = fingerprint(JSON.stringify(plan));
  if (print === (await store.read(REGISTERED))) return;
  await store.update(HIDING, () => plan);
  await platform.tabs.runAtStart(['js/page.js', 'js/feeds.js'], matchPatterns(plan));
  await store.update(REGISTERED, () => print);
}

export function hidesOn(settings: Preferences, url: string): boolean {
  const { parts } = hidePlanOf(settings);
  const address = parts.length ? parseAddress(url) : null;
  return address !== null && parts.some(({ rule }) => concernsHost(rule, address));
}
