import { Refusal } from '../../core/phrases';
import { parseAddress, type Address } from '../../core/rules/address';
import type { Sender, Tab } from '../../platform';
import type { SignalName, Signals } from '../../protocol/signals';
import type { Fields } from '../../protocol/table';
import type { App } from './app';

export function tabOf({ tab }: Sender): Tab {
  if (!tab) throw new Refusal('messageNeedsTab');
  return tab;
}

export function addressOfSender(sender: Sender): Address {
  const { url } = tabOf(sender);
  const address = parseAddress(url);
  if (!address) throw new Refusal('notAnAddress', url);
  return address;
}

const ANSWER_MS = 1500;
/** Only the controller answers these, and a page that was left alone has none yet. */
const STARTS_A_FEATURE: SignalName[] = ['notice', 'scrolled', 'start'];

type Script = Fields<'page.load'>['feature'];

const IN_ALERT_SCRIPT: Script[] = ['warning', 'countdown', 'notice', 'scrolled', 'wall'];

export function loadScripts({ platform }: App, tabId: number, frameId: number, scripts: Script[]): Promise<void> {
  const files = scripts.map((script) => `js/${IN_ALERT_SCRIPT.includes(script) ? 'alert' : script}.js`);
  return platform.tabs.inject(tabId, files, frameId);
}

/** A frozen tab never answers. */
export function orAfterWait<T>(answer: Promise<T>, otherwise: T): Promise<T> {
  return Promise.race([answer, new Promise<T>((resolve) => setTimeout(resolve, ANSWER_MS, otherwise))]);
}

/** Undefined if nothing in the tab answers, as in a browser's own pages and tabs that have just closed. */
export async function signalTab<T extends SignalName>(
  app: App,
  tabId: number,
  signal: T,
  fields: Signals[T]['fields'],
): Promise<Signals[T]['answer'] | undefined> {
  const send = async (): Promise<Signals[T]['answer'] | undefined> =>
    (await app.platform.tabs.send(tabId, { ...fields, signal }).catch(() => undefined)) ?? undefined;
  const answer = await send();
  if (answer !== undefined || !STARTS_A_FEATURE.includes(signal)) return answer;
  return loadScripts(app, tabId, 0, ['controller']).then(send, () => undefined);
}

export async function webTabs({ platform }: App): Promise<Tab[]> {
  return (await platform.tabs.all()).filter(({ url }) => parseAddress(url));
}

/** Tells the popup, options and block pages, if any is open. */
export function announceToPages({ platform }: App): void {
  platform.send({ signal: 'changed' }).catch(() => undefined);
}

/** Nobody waits for the tabs: a frozen one would never answer. */
export async function announce(app: App): Promise<void> {
  announceToPages(app);
  for (const tab of await webTabs(app)) void signalTab(app, tab.id, 'changed', {});
}

/** Pages report their time lazily. This has the visible ones do it now. */
export async function collectReports(app: App): Promise<void> {
  const visible = (await webTabs(app)).filter(({ active }) => active);
  await orAfterWait(Promise.all(visible.map(({ id }) => signalTab(app, id, 'changed', {}))), []);
}

/** Discarded tabs, error pages and a browser's own viewers refuse scripts. */
export function injectContentScript({ platform }: App, tabId: number): Promise<void> {
  return platform.tabs.inject(tabId, ['js/page.js', 'js/takeover.js', 'js/probe.js'], 'all').catch(() => undefined);
}

/** A frozen tab does not answer at all, and is taken to have one. */
export async function hasContentScript(app: App, { id }: Tab): Promise<boolean> {
  return (await orAfterWait(signalTab(app, id, 'present', {}), true)) === true;
}
