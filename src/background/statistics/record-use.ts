import { onceFor } from '../../core/once-for';
import { parseAddress } from '../../core/rules/address';
import { siteOf } from '../../core/site-name';
import { addSpan, type Span } from '../../core/statistics/spans';
import { IDLE_MS } from '../../core/time/stopwatch';
import type { Tab } from '../../platform';
import type { App } from '../app';
import { scrollTimeOf } from '../scrolling/scroll-time';
import { addPrivateScrolling, alertIfLong } from '../scrolling/show-alert';
import { readPreferences } from '../settings/read-preferences';
import { record } from './history';

/** The longest that an honest page goes without a report. */
const MAX_SPAN_MS = 2 * IDLE_MS;

/** By site, the recent time that statistics already hold. */
const countedIn = onceFor<App, Map<string, Span[]>>(() => new Map());

/** Several windows and frames may report the same minutes. */
function countOnce(app: App, site: string, spanMs: number): number {
  const [counted, to] = [countedIn(app), app.now()];
  const recent = (counted.get(site) ?? []).filter(([, end]) => end > to - MAX_SPAN_MS && end <= to);
  const { spans, fresh } = addSpan(recent, [to - Math.min(spanMs, MAX_SPAN_MS), to]);
  counted.set(site, spans);
  return fresh;
}

/** Records a page's report, and speaks up if the site's scrolling has passed another mark. */
export async function recordUse(
  app: App,
  tab: Tab,
  url: string,
  use: { activeMs: number; scrollMs: number },
): Promise<void> {
  const address = parseAddress(url);
  if (!address) return;
  const site = siteOf(address.host);
  const activeMs = tab.isPrivate ? 0 : Math.round(countOnce(app, site, use.activeMs));
  const { scroll } = await readPreferences(app);
  const scrollMs = scroll.enabled ? Math.round(scrollTimeOf(app, tab, address, use)) : 0;
  if (!activeMs && !scrollMs) return;
  const total = tab.isPrivate
    ? await addPrivateScrolling(app, site, scrollMs)
    : (await record(app, site, { activeMs, scrollMs })).scrollMs;
  await alertIfLong(app, tab, address, total, scrollMs);
}
