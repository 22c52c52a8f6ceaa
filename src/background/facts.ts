import { loadEngine } from '../common/load-expressions';
import { withFocusGroups } from '../core/blocking/focus-only';
import { usesExpression } from '../core/blocking/group-covers';
import { policyOf } from '../core/blocking/managed-policy';
import type { Policy } from '../core/blocking/verdict';
import { namesIn } from '../core/rules/excerpt';
import { hasEngine } from '../core/rules/expressions';
import { withCopies } from '../core/subscriptions/with-copies';
import type { Usage } from '../core/time/usage';
import type { App } from './app';
import { MANAGED } from './blocking/slots';
import { BREAKS } from './lock/slots';
import { readAbout } from './lookup/read-about';
import type { ListSlot } from './lookup/slots';
import { SETTINGS } from './settings/slots';
import { readCopies } from './subscriptions/copies';
import { LEDGER, PASSES } from './time/slots';

/** What `verdict` decides from. */
export interface Facts {
  policy: Policy;
  usage: Usage;
  now: number;
}

async function readFacts(app: App, read: <T>(slot: ListSlot<T>) => Promise<T>): Promise<Facts> {
  const { platform, store, now } = app;
  const [settings, managed, ledger, passes, { running }] = await Promise.all([
    read(SETTINGS),
    store.read(MANAGED),
    store.read(LEDGER),
    store.read(PASSES),
    store.read(BREAKS),
  ]);
  const written = policyOf(withFocusGroups(settings, ledger, now()), managed.groups);
  const policy = withCopies(written, await readCopies(app, written.groups, read));
  if (!hasEngine() && policy.groups.some(usesExpression)) await loadEngine(platform);
  // A policy that arrives during a break may reuse one of its ids.
  const isOwn = (id: string): boolean => !managed.groups.some((group) => group.id === id);
  const breaks = running.map((it) => ({ ...it, groupIds: it.groupIds.filter(isOwn) }));
  return { policy, usage: { ...ledger, passes, breaks }, now: now() };
}

export function factsOf(app: App): Promise<Facts> {
  return readFacts(app, (slot) => app.store.read(slot));
}

/** Facts that hold for these addresses only, and spare a waking worker the reading of long lists. */
export function factsAbout(app: App, ...urls: string[]): Promise<Facts> {
  const names = [...new Set(urls.flatMap(namesIn))];
  return readFacts(app, (slot) => readAbout(app.store, slot, names));
}
