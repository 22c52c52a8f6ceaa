import { verdict } from '../../core/blocking/verdict';
import { parseAddress } from '../../core/rules/address';
import { isStop } from '../../core/schema/actions';
import type { Tab } from '../../platform';
import type { Value } from '../../protocol/table';
import type { App } from '../app';
import { factsOf } from '../facts';
import { orAfterWait, signalTab } from '../pages/signal-tabs';
import { readDrafts } from './run-in-frames';
import { visitIn } from './visits';

/** The tab's web address, or the one that its block page stands for. */
export async function addressOf(app: App, tab: Tab): Promise<string> {
  return parseAddress(tab.url)
    ? tab.url
    : ((await orAfterWait(signalTab(app, tab.id, 'address', {}), undefined)) ?? '');
}

/** Null if the tab cannot say. */
export async function draftsIn({ platform }: App, tabId: number): Promise<string[] | null> {
  const drafts = platform.tabs.runInFrames(tabId, readDrafts).then((frames) => frames.flat());
  return orAfterWait(
    drafts.catch(() => null),
    null,
  );
}

export async function isLastInWindow({ platform }: App, tab: Tab): Promise<boolean> {
  return !(await platform.tabs.all()).some(({ id, windowId }) => windowId === tab.windowId && id !== tab.id);
}

/** Closes the tab and keeps its window. */
export async function leaveTab(app: App, tab: Tab): Promise<void> {
  if (await isLastInWindow(app, tab)) await app.platform.tabs.open(undefined, tab.windowId);
  await app.platform.tabs.close(tab.id);
}

export async function closeBlockedTabs(app: App): Promise<Value<'tabs.closeBlocked'>> {
  const facts = await factsOf(app);
  const { policy, usage, now } = facts;
  const examined = (await app.platform.tabs.all()).map(async (tab) => {
    const url = await addressOf(app, tab);
    if (!isStop(verdict(policy, usage, await visitIn(app, facts, tab, url), now).action)) return [];
    return [{ tab, url, isEmpty: url !== tab.url || (await draftsIn(app, tab.id))?.length === 0 }];
  });
  const blocked = (await Promise.all(examined)).flat();
  const empty = blocked.filter(({ isEmpty }) => isEmpty);
  for (const { tab } of empty) await leaveTab(app, tab);
  const urls = empty.filter(({ tab }) => !tab.isPrivate).map(({ url }) => url);
  return { closed: empty.length, spared: blocked.length - empty.length, urls };
}
