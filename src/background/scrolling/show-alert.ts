import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import { fingerprint } from '../../core/fingerprint';
import type { Address } from '../../core/rules/address';
import { alertDue } from '../../core/scrolling/alert-due';
import { siteOf } from '../../core/site-name';
import { countsOf, withCounts } from '../../core/statistics/counts';
import { dayOf } from '../../core/time/local-clock';
import type { Tab } from '../../platform';
import type { App } from '../app';
import { signalTab } from '../pages/signal-tabs';
import { readPreferences } from '../settings/read-preferences';
import { PRIVATE_SCROLLING } from './slots';

/** Alerts need a total for the day. A private window's stays in memory, and has no name on it even there. */
export async function addPrivateScrolling({ store, now }: App, site: string, scrollMs: number): Promise<number> {
  const key = fingerprint(`${dayOf(now())} ${site}`);
  return countsOf(await store.update(PRIVATE_SCROLLING, (tally) => withCounts(tally, key, { scrollMs })), key).scrollMs;
}

/** Speaks up if the last `scrollMs` took the site's `total` for today past another mark. */
export async function alertIfLong(
  app: App,
  tab: Tab,
  address: Address,
  total: number,
  scrollMs: number,
): Promise<void> {
  const settings = await readPreferences(app);
  const mark = alertDue(settings, address, total, scrollMs);
  if (mark === null) return;
  const text = t('scrollAlert', siteOf(address.host), duration(mark));
  // The system keeps a history of its notifications, so a private window never sends one.
  if (settings.scroll.notify && app.platform.notify && !tab.isPrivate) await app.platform.notify(text);
  else void signalTab(app, tab.id, 'scrolled', { text });
}
