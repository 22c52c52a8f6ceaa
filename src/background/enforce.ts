import { setAlarm } from './alarm';
import type { App } from './app';
import { factsOf } from './facts';
import { inBackground } from './shared/in-background';

/** Brings request rules, open tabs, the toolbar and the alarm into line with the facts. Safe to call at any time. */
export function enforce(app: App): Promise<void> {
  const { features } = app;
  return app.enforcing(async () => {
    for (const { settle } of features) await settle?.(app);
    const finish = app.store.beginEnforcing();
    const facts = await factsOf(app);
    const planNext = async (): Promise<void> => {
      const moments = await Promise.all(features.map(async ({ wakeAt }) => (await wakeAt?.(app, facts)) ?? Infinity));
      await setAlarm(app, Math.min(...moments), () => inBackground(enforce(app)));
    };
    await Promise.all([...features.map(async ({ apply }) => apply?.(app, facts)), planNext()]);
    await finish();
  });
}
