import * as v from 'valibot';
import { onceFor } from '../../core/once-for';
import { MINUTE } from '../../core/time/local-clock';
import type { App, State } from '../app/app';
import { errorText, FAULTS, inBackground, orNotice } from '../app/faults';
import { announce, announceToPages } from '../app/tabs';
import { storageKey } from '../storage/key';
import { readState } from './read-state';

/** When the alarm is due, for the worker that did not set it. */
export const NEXT_WAKE = storageKey('session', 'nextWake', v.nullable(v.number()), null);

/** An alarm can be this late. A worker stays up for about as long, so a timer covers the gap. */
const ALARM_SLACK_MS = 30_000;
const RETRY_MS = 10 * MINUTE;

const timerOf = onceFor<App, { cancel?: () => void }>(() => ({}));

async function setAlarm(app: App, when: number): Promise<void> {
  const [timer, wait] = [timerOf(app), when - app.now()];
  timer.cancel?.();
  if (wait < ALARM_SLACK_MS) timer.cancel = app.after(wait, () => inBackground(enforce(app)));
  const due = when === Infinity ? null : when;
  await Promise.all([app.platform.alarm.set(due), app.store.set(NEXT_WAKE, due)]);
}

/** An alarm that a private window's worker set is lost when that window closes, so the other sets it too. */
export function adoptAlarm(app: App): Promise<void> {
  return app.enforcing(async () => {
    await app.platform.alarm.set(await app.store.read(NEXT_WAKE));
  });
}

async function showAll(app: App): Promise<void> {
  await Promise.all(app.features.map(async ({ name, show }) => show && orNotice(app, name, show(app))));
}

/** For when a problem comes or goes between two runs of `enforce`. */
export async function showStatus(app: App): Promise<void> {
  await showAll(app);
  announceToPages(app);
}

/**
 * Brings request rules, open tabs, the toolbar and the alarm into line with what is stored. It is safe to call at any
 * time, and never fails: a feature that does is named in a notice, and the others go on.
 */
export function enforce(app: App): Promise<void> {
  const { features, store } = app;
  const faults: Record<string, string> = {};
  async function alone<T>(name: string, step: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      faults[name] = errorText(app, error);
      return undefined;
    }
  }
  const planNext = async (state: State | undefined, applied: Promise<unknown>): Promise<void> => {
    const asked = features.map(({ name, wakeAt }) => alone(name, () => state && wakeAt?.(app, state)));
    const moments = (await Promise.all(asked)).filter((at) => at !== undefined);
    // Installing a long list takes seconds, and the worker may be stopped meanwhile.
    if (!Object.keys(faults).length) await setAlarm(app, Math.min(...moments));
    await applied;
    // What was due and failed is still due, and must not be tried again without a pause.
    const now = app.now();
    if (Object.keys(faults).length) await setAlarm(app, Math.min(now + RETRY_MS, ...moments.filter((at) => at > now)));
  };
  return app.enforcing(async () => {
    for (const { name, settle } of features) await alone(name, () => settle?.(app));
    const finish = store.beginEnforcing();
    const state = await alone('storage', () => readState(app));
    const applied = Promise.all([
      alone('tabs', () => announce(app)),
      ...features.map(({ name, apply }) => alone(name, () => state && apply?.(app, state))),
    ]);
    await Promise.all([applied, alone('alarm', () => planNext(state, applied))]);
    await alone('storage', async () => {
      if (await store.set(FAULTS, faults)) announceToPages(app);
      await finish();
    });
    await showAll(app);
  });
}

/** Something that the browser must be given, and a hash of it. */
export interface Wanted {
  hash: string;
  install: () => Promise<unknown>;
}

/**
 * Installs what is wanted unless it is `installed`. Both workers install into the same browser, so an older version
 * could land last. Whoever has installed therefore looks once more.
 */
export async function installLatest(app: App, installed: string | null, want: () => Promise<Wanted>): Promise<void> {
  const { hash, install } = await want();
  if (hash === installed) return;
  await install();
  await app.store.catchUp();
  await installLatest(app, hash, want);
}
