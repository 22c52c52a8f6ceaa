import { blockPageFor } from '../../core/blocking/block-page-address';
import { verdict } from '../../core/blocking/verdict';
import { parseAddress } from '../../core/rules/address';
import { isStop } from '../../core/schema/actions';
import type { Load } from '../../platform';
import type { App } from '../app';
import { enforce } from '../enforce';
import { factsAbout } from '../facts';
import { signalTab } from '../pages/signal-tabs';
import { inBackground } from '../shared/in-background';
import { endSilence } from './mute-tab';
import { endLetThrough } from './request-rules';
import { sendToBlockPage, stopIfScriptless } from './scriptless-tabs';
import { tabMemoryOf } from './tab-memory';
import { unreadVisit } from './visits';

/** A page got past the request rules. If it is only just loading, it goes the way that they would have sent it. */
export async function checkLoad(app: App, { tabId, url, isPlain }: Load): Promise<void> {
  inBackground(endSilence(app, tabId));
  if (!parseAddress(url)) return;
  const redirect = tabMemoryOf(app).redirects.get(tabId);
  if (redirect) redirect.arrived = true;
  await endLetThrough(app, tabId);
  const { policy, usage, now } = await factsAbout(app, url);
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
    if ((await signalTab(app, tabId, 'replace', { from: url, to })) === undefined)
      await sendToBlockPage(app, tabId, url);
  } else if (tab.url === url) await stopIfScriptless(app, tab);
}
