import { blockPageFor } from '../../core/blocking/block-page-address';
import { verdict } from '../../core/blocking/verdict';
import { isStop } from '../../core/schema/actions';
import type { Tab } from '../../platform';
import type { App } from '../app';
import { factsOf } from '../facts';
import { hasProbe, injectProbe } from '../pages/probes';
import { webTabs } from '../pages/signal-tabs';
import { unreadVisit } from './visits';

/** Does nothing if the tab has moved on. */
export async function sendToBlockPage(app: App, tabId: number, from: string): Promise<void> {
  const stillThere = (await webTabs(app)).some(({ id, url }) => id === tabId && url === from);
  if (stillThere && (await app.platform.access.isGranted()))
    await app.platform.tabs.navigate(tabId, blockPageFor(app.platform.url('blocked.html'), from));
}

/** Sends a stopped tab to the block page if it takes no script, and so no cover. */
export async function stopIfScriptless(app: App, tab: Tab): Promise<void> {
  if (tab.isDiscarded || (await hasProbe(app, tab))) return;
  await injectProbe(app, tab.id);
  if (!(await hasProbe(app, tab))) await sendToBlockPage(app, tab.id, tab.url);
}

/** A tab that is loading is left to the load check. */
export async function stopScriptless(app: App): Promise<void> {
  const { policy, usage, now } = await factsOf(app);
  const stopped = (await webTabs(app)).filter(
    (tab) => !tab.isLoading && isStop(verdict(policy, usage, unreadVisit(tab), now).action),
  );
  await Promise.all(stopped.map((tab) => stopIfScriptless(app, tab)));
}
