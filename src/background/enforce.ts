import { withoutFuture } from '../core/time/future';
import { nextChange } from '../core/time/outlook';
import { factsOf, inBackground, type App } from './app';
import { installHiding } from './hiding';
import { releaseDue } from './lock';
import { installLasting, installTemporary } from './request-rules';
import { announce } from './signal';
import { LEDGER, PENDING } from './storage/slots';
import { exchange } from './sync/exchange';
import { showStatus } from './toolbar';

/** An alarm can be this late. A worker stays up for about as long, so a timer covers the gap. */
const ALARM_SLACK_MS = 30_000;

async function wakeAt(app: App, when: number): Promise<void> {
  app.cancelTimer();
  const wait = when - app.now();
  if (wait < ALARM_SLACK_MS) app.cancelTimer = app.after(wait, () => inBackground(enforce(app)));
  await app.platform.alarm.set(when === Infinity ? null : when);
}

/** Brings request rules, open tabs, the toolbar and the alarm into line with the facts. Safe to call at any time. */
export function enforce(app: App): Promise<void> {
  return app.enforcing(async () => {
    await app.store.update(LEDGER, (ledger) => withoutFuture(ledger, app.now()));
    await releaseDue(app);
    const nextSync = await exchange(app);
    const releases = (await app.store.read(PENDING)).map(({ until, error }) => (error ? Infinity : until));
    const facts = await factsOf(app);
    await Promise.all([
      // Open pages need not wait for a long list to be installed.
      installHiding(app).finally(() => announce(app)),
      installLasting(app, facts),
      installTemporary(app, facts),
      showStatus(app),
      wakeAt(app, Math.min(nextSync, ...releases, nextChange(facts.policy, facts.usage, facts.now))),
    ]);
  });
}
