import * as v from 'valibot';
import { reachOf, type LiveGroup, type Match } from '../../core/blocking/group-match';
import type { Policy } from '../../core/blocking/verdict';
import { fingerprint } from '../../core/fingerprint';
import { hasChannels } from '../../core/pages/channels';
import type { PageDetails, PageVisit } from '../../core/pages/visit';
import { parseAddress } from '../../core/rules/address';
import { readsPage } from '../../core/settings/group-fields';
import type { Tab } from '../../platform';
import type { App, State } from '../app/app';
import { orAfterWait, signalTab } from '../app/tabs';
import { storageKey } from '../storage/key';

/** By tab, the hash of the page that its referrer let in. A reload may come without that referrer. */
const LET_IN = storageKey(
  'session',
  'letIn',
  v.array(v.object({ tabId: v.number(), page: v.string(), referrer: v.nullable(v.string()) })),
  [],
);
const MAX_LET_IN = 100;

const pageOf = (url: string): string => fingerprint(url.split('#')[0] ?? '');

function needsPage({ groups }: Policy): boolean {
  return groups.some((group) => group.enabled && (readsPage(group) || group.referrers));
}

/** All that is known of an address in a tab. If the tab shows that page and has not said what it holds, it is asked. */
export async function visitIn(
  app: App,
  { policy }: State,
  tab: Tab,
  url: string,
  said?: PageDetails,
): Promise<PageVisit> {
  const visit = { ...said, url, isPrivate: tab.isPrivate };
  if (!needsPage(policy)) return visit;
  const isToAsk = !said && url === tab.url;
  // A document that takes no script cannot say where it came from.
  const asked = isToAsk
    ? ((await orAfterWait(signalTab(app, tab.id, 'details', {}), undefined)) ?? { referrer: null })
    : {};
  const letIn = (await app.store.read(LET_IN)).find(({ tabId, page }) => tabId === tab.id && page === pageOf(url));
  return { ...visit, ...asked, ...(letIn && { referrer: letIn.referrer }) };
}

/** Remembers a page that is open because of where it came from. */
export async function noteLetIn({ store }: App, { policy }: State, tabId: number, visit: PageVisit): Promise<void> {
  const { url, referrer } = visit;
  const address = referrer && needsPage(policy) ? parseAddress(url) : null;
  const isLetIn = (match: Match | null): boolean => match?.found?.kind === 'referrer' && !match.matches;
  if (!referrer || !address || !policy.groups.some((group) => isLetIn(reachOf(group, visit, address)))) return;
  // A private window's referrer is not kept. An unknown one lets the page in too, unless another group would disagree.
  const reaches = (group: LiveGroup, it: PageVisit): boolean => reachOf(group, it, address)?.matches ?? false;
  const isSame = (group: LiveGroup): boolean => reaches(group, visit) === reaches(group, { ...visit, referrer: null });
  if (visit.isPrivate && !policy.groups.every(isSame)) return;
  const entry = { tabId, page: pageOf(url), referrer: visit.isPrivate ? null : referrer };
  await store.update(LET_IN, (all) =>
    all.some((it) => it.tabId === tabId && it.page === entry.page)
      ? all
      : [entry, ...all.filter((it) => it.tabId !== tabId)].slice(0, MAX_LET_IN),
  );
}

/** What can be said of a tab without reading its page. */
export function unreadVisit({ url, isPrivate }: Pick<Tab, 'url' | 'isPrivate'>): PageVisit {
  return { url, isPrivate, referrer: null };
}

/** The page's channel. The script that reads it is loaded if need be. */
export async function channelIn(app: App, { id, url }: Tab): Promise<string[]> {
  if (!hasChannels(parseAddress(url)?.host ?? '')) return [];
  const askTab = (): Promise<string[] | undefined> => signalTab(app, id, 'channel', {});
  return (await askTab()) ?? (await app.platform.tabs.inject(id, ['js/judge.js']).then(askTab, () => [])) ?? [];
}
