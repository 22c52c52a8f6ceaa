import * as v from 'valibot';
import { listsOf } from '../core/subscriptions/addresses';
import type { App } from './app/app';
import { inBackground, orNotice } from './app/faults';
import { announce } from './app/tabs';
import { answer } from './messages';
import { adoptAlarm, enforce, NEXT_WAKE, showStatus } from './state/enforce';
import { copyKey, MANAGED, PENDING, SETTINGS } from './state/keys';
import { allGroups } from './state/read-state';
import { RESTORE_KEYS } from './state/restore-points';
import { storageKey } from './storage/key';
import { UNENFORCED } from './storage/store';

/** Session storage is empty after the browser starts and after Offramp is installed, updated or switched back on. */
const STARTUP = storageKey('session', 'startup', v.picklist(['new', 'started', 'upgraded']), 'new');

async function start(app: App): Promise<void> {
  const { store, features } = app;
  const [stage, wasCutShort] = await Promise.all([store.read(STARTUP), store.read(UNENFORCED)]);
  const enforced = stage === 'new' || wasCutShort ? enforce(app) : null;
  if (stage === 'new') for (const { name, start: run } of features) if (run) void orNotice(app, name, run(app));
  await enforced;
  if (stage === 'upgraded') return;
  await store.set(STARTUP, 'started');
  // Blocking comes first, since this can take seconds beside long lists.
  await store.upgrade([SETTINGS, PENDING, MANAGED, ...RESTORE_KEYS, ...listsOf(await allGroups(app)).map(copyKey)]);
  await store.set(STARTUP, 'upgraded');
}

/** Must run in the background's first turn. */
export function listen(app: App): void {
  const { platform, store, features } = app;
  const shown = features.flatMap((feature) => feature.shown ?? []).map(({ name }) => name);
  platform.onMessage((message, sender) => answer(app, message, sender));
  platform.access.onChange(() => inBackground(enforce(app)));
  platform.alarm.onRing(() => inBackground(enforce(app)));
  platform.wakeAtStart();
  store.onTrouble(() => inBackground(showStatus(app)));
  store.onOutsideChange((keys) => {
    if (keys.some((key) => shown.includes(key))) inBackground(announce(app));
    if (keys.includes(NEXT_WAKE.name)) inBackground(adoptAlarm(app));
  });
  for (const feature of features) feature.listen?.(app);
  inBackground(start(app));
}
