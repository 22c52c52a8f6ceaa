import { groupsStopping } from '../../core/blocking/in-force';
import { unblockPage, undoOf, unlistEverywhere, unlistFrom, type Unblocking } from '../../core/changes/unblock';
import { channelInLink, hasChannels } from '../../core/pages/channels';
import type { PageVisit } from '../../core/pages/visit';
import { Refusal, say } from '../../core/phrases';
import { parseAddress, type Address } from '../../core/rules/address';
import type { Settings } from '../../core/schema/settings';
import type { Fields, Value } from '../../protocol/table';
import type { App } from '../app/app';
import { throughLock } from '../state/changes';
import { readSituation, readState, withSubscribed } from '../state/read-state';
import { visitIn } from '../state/visits';

/** The page as its tab knows it. Given only an address, any tab that shows it will do, or else the address itself. */
async function visitOf(app: App, url: string, { host }: Address, tabId?: number | null): Promise<PageVisit> {
  const tabs = (await app.platform.tabs.all()).sort((a, b) => b.lastAccessed - a.lastAccessed);
  const tab = tabs.find((it) => (typeof tabId === 'number' ? it.id === tabId : it.url === url));
  if (tab) return visitIn(app, await readState(app), tab, url);
  const channel = hasChannels(host) && channelInLink(url);
  return { url, channels: channel ? [channel] : [] };
}

export async function unblockAddress(
  app: App,
  { url, tabId, groupId, ...keys }: Fields<'site.unblock'>,
): Promise<Value<'site.unblock'>> {
  const address = parseAddress(url);
  if (!address) throw new Refusal('notAnAddress', url);
  const visit = await visitOf(app, url, address, tabId);
  const plan = async (settings: Settings): Promise<Unblocking> => {
    if (groupId) return unlistFrom(await withSubscribed(app, settings), groupId, address);
    const situation = await readSituation(app);
    // A tab's page that has opened since the button was drawn needs nothing, and must stay on its other lists.
    if (typeof tabId === 'number' || groupsStopping(situation, visit).length) return unblockPage(situation, visit);
    return unlistEverywhere(await withSubscribed(app, settings), address);
  };
  return throughLock(app, keys, async ({ state: { settings }, propose }) => {
    const unblocking = await plan(settings);
    const said = [...new Set(unblocking.said.map((it) => say(it, app.platform.text)))];
    return { ...(await propose({ edits: unblocking.edits })), undo: undoOf(settings, unblocking), said };
  });
}
