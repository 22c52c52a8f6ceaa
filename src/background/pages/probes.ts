import type { Tab } from '../../platform';
import type { App } from '../app';
import { orAfterWait, signalTab, webTabs } from './signal-tabs';

/** Discarded tabs, error pages and a browser's own viewers refuse scripts. */
export function injectProbe({ platform }: App, tabId: number): Promise<void> {
  return platform.tabs.inject(tabId, ['js/page.js', 'js/takeover.js', 'js/probe.js'], 'all').catch(() => undefined);
}

/** Tabs that were open before Offramp was installed, updated or given access have no working probe. */
export async function injectProbes(app: App): Promise<void> {
  for (const { id } of await webTabs(app)) void injectProbe(app, id);
}

/** A frozen tab does not answer at all, and is taken to have one. */
export async function hasProbe(app: App, { id }: Tab): Promise<boolean> {
  return (await orAfterWait(signalTab(app, id, 'present', {}), true)) === true;
}
