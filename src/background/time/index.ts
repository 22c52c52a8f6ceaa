import { nextChange } from '../../core/blocking/next-change';
import { openWindows } from '../../core/time/budget';
import { bringBackFromFuture } from '../../core/time/clock-set-ahead';
import { settleFocus } from '../../core/time/focus-edits';
import { focusNow } from '../../core/time/focus-view';
import type { Feature } from '../app';
import { factsOf } from '../facts';
import { SETTINGS } from '../settings/slots';
import { inBackground } from '../shared/in-background';
import { endFocus, startFocus } from './focus';
import { passHandlers } from './passes';
import { lookAfterLoad, nextLook, timeScriptless } from './scriptless-stopwatch';
import { LAST_CYCLE, LEDGER, PASSES } from './slots';

export const time = {
  shown: [PASSES],
  listen: (app) => {
    if (app.platform.scriptless) app.platform.navigation.onLoad((load) => lookAfterLoad(app, load));
    app.platform.scriptless?.onArrive(() => inBackground(timeScriptless(app, true)));
  },
  apply: ({ store }, { policy, now }) => store.update(LEDGER, (ledger) => openWindows(ledger, policy.groups, now)),
  settle: ({ store, now }) => store.update(LEDGER, (ledger) => bringBackFromFuture(settleFocus(ledger, now()), now())),
  wakeAt: async (app, { policy, usage, now }) => Math.min(nextChange(policy, usage, now), await nextLook(app)),
  handlers: {
    ...passHandlers,

    'focus.start': (app, choice) => startFocus(app, choice),

    'focus.get': async ({ store, now }) => {
      const [ledger, { tasks }, last] = await Promise.all([
        store.read(LEDGER),
        store.read(SETTINGS),
        store.read(LAST_CYCLE),
      ]);
      return { now: focusNow(ledger, tasks, now()), last };
    },

    'focus.end': endFocus,

    'usage.get': async (app) => (await factsOf(app)).usage,
  },
} satisfies Feature;
