import { compileRules, letThroughRule, passRules } from '../../core/blocking/request-rules/compile';
import { stoppingGroups } from '../../core/blocking/request-rules/stopping';
import { printOfLines } from '../../core/fingerprint';
import { explain, Refusal } from '../../core/phrases';
import type { App } from '../app';
import { factsAbout, factsOf, type Facts } from '../facts';
import { announce } from '../pages/signal-tabs';
import { inBackground } from '../shared/in-background';
import { showBadge } from '../toolbar/badge';
import { INSTALLED, SHORTFALL } from './slots';
import { tabMemoryOf } from './tab-memory';

const MAX_LETTING_THROUGH = 50;
/** The first wait is short enough for a worker to be still awake. */
const RETRY_MS = { first: 5000, longest: 600_000 };
const retries = new WeakMap<App, { ms: number; cancel: () => void }>();

type Shortfall = ReturnType<typeof SHORTFALL.empty>;

function planRetry(app: App, isNeeded: boolean, hasJustFailed: boolean): void {
  const last = retries.get(app);
  if (isNeeded && !hasJustFailed) return;
  last?.cancel();
  retries.delete(app);
  if (!isNeeded) return;
  const ms = last ? Math.min(last.ms * 2, RETRY_MS.longest) : RETRY_MS.first;
  const retry = async (): Promise<void> => {
    const facts = await factsOf(app);
    await Promise.all([installLasting(app, facts), installTemporary(app, facts)]);
  };
  retries.set(app, { ms, cancel: app.after(ms, () => inBackground(app.enforcing(retry))) });
}

/** The timer goes with the worker, so the alarm stands behind it. */
export async function retryAt({ store }: App, { now }: Facts): Promise<number> {
  const { lasting, temporary } = await store.read(SHORTFALL);
  return (lasting ?? temporary) === null ? Infinity : now + RETRY_MS.longest;
}

/** Keeps the outcome of an update for the notices and the badge. */
async function note(app: App, outcome: Partial<Shortfall>): Promise<void> {
  const isSame = (was: Shortfall): boolean => JSON.stringify({ ...was, ...outcome }) === JSON.stringify(was);
  const isNews = !isSame(await app.store.read(SHORTFALL));
  const { lasting, temporary } = await app.store.update(SHORTFALL, (was) =>
    isSame(was) ? was : { ...was, ...outcome },
  );
  planRetry(app, (lasting ?? temporary) !== null, typeof (outcome.lasting ?? outcome.temporary) === 'string');
  if (isNews) await Promise.all([showBadge(app), announce(app)]);
}

/** Installing a long list takes a while, so it is done only when the rules would come out different. */
export async function installLasting(app: App, { policy, usage, now }: Facts): Promise<void> {
  const { platform, store } = app;
  const stopping = stoppingGroups(policy, usage, now, platform.requests.standalone);
  let print = JSON.stringify(stopping.map(({ rules, ...rest }) => [printOfLines(rules), rest]));
  if (print === (await store.read(INSTALLED))) return;
  const { requests } = platform;
  const blockPage = requests.redirectCarriesAddress ? platform.url('blocked.html') : null;
  let outcome: Partial<Shortfall>;
  try {
    const { rules, leftOut } = await compileRules(stopping, { ...requests, blockPage });
    await requests.replaceLasting(rules);
    outcome = { leftOut, lasting: null };
  } catch (error) {
    // The old rules must not outlive their settings. The tab check still stops what it should.
    await requests.replaceLasting([]).catch(() => undefined);
    outcome = { leftOut: 0, lasting: explain(error, platform.text) };
    print = 'refused';
  }
  await note(app, outcome);
  await store.update(INSTALLED, () => print);
}

/** Returns the browser's reason, if it refused. */
export async function installTemporary(app: App, { usage, now }: Facts): Promise<string | null> {
  const { requests, text } = app.platform;
  const recent = [...tabMemoryOf(app).lettingThrough.values()].slice(-MAX_LETTING_THROUGH);
  let temporary: string | null = null;
  try {
    await requests.replaceTemporary([...passRules(usage.passes, now, requests.standalone), ...recent]);
  } catch (error) {
    // Nor must a pass outlive its time.
    await requests.replaceTemporary([]).catch(() => undefined);
    temporary = explain(error, text);
  }
  await note(app, { temporary });
  return temporary;
}

/** Fails if the browser refuses, as the tab would only come straight back. */
export async function letThrough(app: App, tabId: number, url: string): Promise<void> {
  tabMemoryOf(app).lettingThrough.set(tabId, letThroughRule(url, tabId));
  const reason = await app.enforcing(async () => installTemporary(app, await factsAbout(app)));
  if (reason !== null) throw new Refusal('rulesRefused', reason);
}

export function isLettingThrough(app: App, tabId: number, url: string): boolean {
  return (
    tabMemoryOf(app).lettingThrough.get(tabId)?.condition.urlFilter === letThroughRule(url, tabId).condition.urlFilter
  );
}

export async function endLetThrough(app: App, tabId: number): Promise<void> {
  if (tabMemoryOf(app).lettingThrough.delete(tabId))
    await app.enforcing(async () => installTemporary(app, await factsAbout(app)));
}
