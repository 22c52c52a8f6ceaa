import * as v from 'valibot';
import type { App } from '../app/app';
import { storageKey } from '../storage/key';
import { tabMemoryOf } from './tab-memory';

/* Any site can open the block page on any address. These tell such a visit from a stop of Offramp's own. */

/** A secret that request rules put in the block page's address. It lasts as they do, across restarts. */
const REDIRECT_KEY = storageKey('local', 'redirectKey', v.string(), '', { canWait: true });

/** The block page's address for request rules. No site sees where a redirect leads. */
export async function keyedBlockPage({ platform, store }: App): Promise<string> {
  const key = await store.update(REDIRECT_KEY, (was) => was || crypto.randomUUID());
  return `${platform.url('blocked.html')}?key=${key}`;
}

/** For a stop that carries no key. A page that is sent on by script can read where it goes, and would learn it. */
export function expectArrival(app: App, tabId: number, url: string): void {
  tabMemoryOf(app).expected.set(tabId, url);
}

/** Whether Offramp sent the tab to the block page for this address. An expected arrival is good for once. */
export async function isOwnArrival(app: App, tabId: number, url: string, key: string): Promise<boolean> {
  const { expected } = tabMemoryOf(app);
  if (expected.get(tabId) === url) return expected.delete(tabId);
  if (!app.platform.requests.redirectCarriesAddress) return false;
  // Until there is a key, the rules in force are an earlier release's, which carry none.
  return [key, ''].includes(await app.store.read(REDIRECT_KEY));
}
