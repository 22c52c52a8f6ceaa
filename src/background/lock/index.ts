import { withExpressions } from '../../common/load-expressions';
import { breaksLeft, nextMidnight, settleBreaks } from '../../core/time/breaks';
import { MINUTE } from '../../core/time/local-clock';
import type { Feature } from '../app';
import { enforce } from '../enforce';
import { SETTINGS } from '../settings/slots';
import { throughLock } from './gate';
import { releaseDue, releaseTime } from './hold-changes';
import { isLocked } from './is-locked';
import { forgetPassword, setPassword } from './set-password';
import { BREAKS, PASSWORD, PENDING } from './slots';
import { nextBreakMark, takeBreak } from './take-break';

export const lock = {
  shown: [PENDING, BREAKS, PASSWORD],
  settle: async (app) => {
    await withExpressions(app.platform, () => releaseDue(app));
    await app.store.update(BREAKS, (breaks) => settleBreaks(breaks, app.now()));
  },
  wakeAt: async (app, { now }) =>
    Math.min(await nextBreakMark(app, now), ...(await app.store.read(PENDING)).map(releaseTime)),
  handlers: {
    'pending.cancel': async (app, { id }) => {
      await app.store.update(PENDING, (waiting) => waiting.filter((change) => change.id !== id));
      await enforce(app);
    },

    'pending.approve': (app, { id, ...keys }) =>
      throughLock(app, keys, async (batch, gate) => {
        await gate.prove();
        batch.put(
          PENDING,
          (await app.store.read(PENDING)).map((it) => (it.id === id ? { ...it, needsProof: false } : it)),
        );
      }),

    'lock.setPassword': setPassword,

    'lock.forgotPassword': forgetPassword,

    'break.start': takeBreak,

    'break.untilTomorrow': (app, fields) => {
      const until = nextMidnight(app.now());
      return takeBreak(app, { ...fields, until, minutes: (until - app.now()) / MINUTE });
    },

    'break.end': async (app, { until }) => {
      await app.store.update(BREAKS, (breaks) => ({
        ...breaks,
        running: breaks.running.filter((it) => it.until !== until),
      }));
      await enforce(app);
    },

    'break.allowance': async (app) => {
      const [settings, breaks] = await Promise.all([app.store.read(SETTINGS), app.store.read(BREAKS)]);
      return {
        minutes: settings.breaks?.minutes ?? 0,
        left: breaksLeft(settings, breaks, app.now()),
        isLocked: await isLocked(app),
      };
    },
  },
} satisfies Feature;
