import { blockPageFor } from '../../core/blocking/block-page-address';
import { verdict } from '../../core/blocking/verdict';
import { parseAddress } from '../../core/rules/address';
import { isStop } from '../../core/schema/actions';
import type { Load, Tab } from '../../platform';
import type { App } from '../app/app';
import { inBackground } from '../app/faults';
import { hasContentScript, injectContentScript, signalTab, webTabs } from '../app/tabs';
import { enforce } from '../state/enforce';
import { readState } from '../state/read-state';
import { unreadVisit } from '../state/visits';
import { expectArrival } from './arrival';
import { endLetThrough } from './request-rules';
import { tabMemoryOf } from './tab-memory';
import { endSilence } from './tabs';

/** Does nothing if the tab has moved on. */
async function sendToBlockPage(app: App, tabId: number, from: string): Promise<void> {
  const stillThere = (await webTabs(app)).some(({ id, url }) => id === tabId && url === from);
  if (!stillThere || !(await app.platform.access.isGranted())) return;
  expectArrival(app, tabId, from);
  await app.platform.tabs.navigate(tabId, blockPageFor(app.platform.url('blocked.html'), from));
}

/** Sends a stopped tab to the block page if it takes no script, and so no cover. */
async function stopIfScriptless(app: App, tab: Tab): Promise<void> {
  if (tab.isDiscarded || (await hasContentScript(app, tab))) return;
  await injectContentScript(app, tab.id);
  if (!(await hasContentScript(app, tab))) await sendToBlockPage(app, tab.id, tab.url);
}

/** A tab that is loading is left to the load check. */
export async function stopScriptless(app: App): Promise<void> {
  const { policy, usage, now } = await readState(app);
  const stopped = (await webTabs(app)).filter(
    (tab) => !tab.isLoading && isStop(verdict(policy, usage, unreadVisit(tab), now).action),
  );
  await Promise.all(stopped.map((tab) => stopIfScriptless(app, tab)));
}

/** A page got past the request rules. If it is only just loading, it goes the way that they would have sent it. */
export async function checkLoad(app: App, { tabId, url, isPlain }: Load): Promise<void> {
  inBackground(endSilence(app, tabId));
  if (!parseAddress(url)) return;
  const redirect = tabMemoryOf(app).redirects.get(tabId);
  if (redirect) redirect.arrived = true;
  await endLetThrough(app, tabId);
  const { policy, usage, now } = await readState(app);
  const isStopped = (isPrivate: boolean): boolean =>
    isStop(verdict(policy, usage, unreadVisit({ url, isPrivate }), now).action);
  // The tab is looked up only if its kind of window could matter.
  const mayDiffer = policy.groups.some(({ windows }) => windows === 'private');
  if (!isStopped(false) && !(mayDiffer && isStopped(true))) return;
  const tab = (await app.platform.tabs.all()).find(({ id }) => id === tabId);
  if (!tab || !isStopped(tab.isPrivate)) return;
  if (isPlain) {
    // The rules may be out of date, as after a change of time zone.
    inBackground(enforce(app));
    const to = blockPageFor(app.platform.url('blocked.html'), url);
    expectArrival(app, tabId, url);
    if ((await signalTab(app, tabId, 'replace', { from: url, to })) === undefined)
      await sendToBlockPage(app, tabId, url);
  } else if (tab.url === url) await stopIfScriptless(app, tab);
}
