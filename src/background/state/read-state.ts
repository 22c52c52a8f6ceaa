import { loadEngine } from '../../common/load-expressions';
import { withFocusGroups } from '../../core/blocking/focus-only';
import { usesExpression } from '../../core/blocking/group-match';
import type { Situation } from '../../core/blocking/in-force';
import { policyOf } from '../../core/blocking/managed-policy';
import { isPrivatePass, withSiteNames } from '../../core/blocking/private-passes';
import type { Policy } from '../../core/blocking/verdict';
import { hasEngine } from '../../core/rules/expressions';
import type { Group } from '../../core/schema/settings';
import { listsInUse } from '../../core/subscriptions/addresses';
import { withCopies } from '../../core/subscriptions/with-copies';
import type { Pass } from '../../core/time/usage';
import type { App, State } from '../app/app';
import { BREAKS, copyKey, MANAGED, PASSES, SETTINGS, USAGE } from './keys';

/** An administrator's groups come first, so that their lists are the last to miss a limit. */
export async function allGroups({ store }: App): Promise<Group[]> {
  const [managed, settings] = await Promise.all([store.read(MANAGED), store.read(SETTINGS)]);
  return [...managed.groups, ...settings.groups];
}

/** The policy with the rules of its subscriptions. */
export async function withSubscribed({ store }: App, policy: Policy): Promise<Policy> {
  const copies = listsInUse(policy.groups).map(async (url) => [url, await store.read(copyKey(url))] as const);
  return withCopies(policy, new Map(await Promise.all(copies)));
}

export async function readState(app: App): Promise<State> {
  const { platform, store, now } = app;
  const [settings, managed, usage, passes, { running }] = await Promise.all([
    store.read(SETTINGS),
    store.read(MANAGED),
    store.read(USAGE),
    store.read(PASSES),
    store.read(BREAKS),
  ]);
  const policy = await withSubscribed(app, policyOf(withFocusGroups(settings, usage, now()), managed.groups));
  if (!hasEngine() && policy.groups.some(usesExpression)) await loadEngine(platform);
  // A policy that arrives during a break may reuse one of its ids.
  const isOwn = (id: string): boolean => !managed.groups.some((group) => group.id === id);
  const breaks = running.map((it) => ({ ...it, groupIds: it.groupIds.filter(isOwn) }));
  return { policy, usage: { ...usage, passes, breaks }, now: now() };
}

export async function readSituation(app: App): Promise<State & Situation> {
  const [state, managed] = await Promise.all([readState(app), app.store.read(MANAGED)]);
  return { ...state, managed: managed.groups };
}

/** The passes that can have a request rule. */
export async function namedPasses(app: App): Promise<Pass[]> {
  const passes = (await app.store.read(PASSES)).filter(({ until }) => app.now() < until);
  return passes.some(isPrivatePass) ? withSiteNames(passes, (await readState(app)).policy.groups) : passes;
}
