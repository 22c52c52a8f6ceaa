import { fingerprint } from '../core/fingerprint';
import { compileRules, letThroughRule, passRules, stoppingGroups } from '../core/requests/compile';
import { factsOf, type App, type Facts } from './app';
import { INSTALLED } from './storage/slots';

const MAX_LETTING_THROUGH = 50;
const prints = new WeakMap<string[], string>();

function printOf(rules: string[]): string {
  const print = prints.get(rules) ?? fingerprint(rules.join('\n'));
  prints.set(rules, print);
  return print;
}

/** Installing a long list takes a while, so it is done only when the rules would come out different. */
export async function installLasting({ platform, store }: App, { policy, usage, now }: Facts): Promise<void> {
  const stopping = stoppingGroups(policy, usage, now);
  const print = JSON.stringify(stopping.map(({ group, passable }) => [printOf(group.rules), group.embeds, passable]));
  if (print === (await store.read(INSTALLED))) return;
  const { requests } = platform;
  const blockPage = requests.redirectCarriesAddress ? platform.url('blocked.html') : null;
  await requests
    .replaceLasting(await compileRules(stopping, { ...requests, blockPage }))
    .catch(async (error: unknown) => {
      // The old rules must not outlive their settings. The tab check still stops what it should.
      await requests.replaceLasting([]);
      throw error;
    });
  await store.update(INSTALLED, () => print);
}

export async function installTemporary({ platform, lettingThrough }: App, { usage, now }: Facts): Promise<void> {
  const recent = [...lettingThrough.values()].slice(-MAX_LETTING_THROUGH);
  await platform.requests.replaceTemporary([...passRules(usage.passes, now), ...recent]);
}

export function letThrough(app: App, tabId: number, url: string): Promise<void> {
  app.lettingThrough.set(tabId, letThroughRule(url, tabId));
  return app.enforcing(async () => installTemporary(app, await factsOf(app)));
}

export async function endLetThrough(app: App, tabId: number): Promise<void> {
  if (app.lettingThrough.delete(tabId)) await app.enforcing(async () => installTemporary(app, await factsOf(app)));
}
