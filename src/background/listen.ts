import { adoptAlarm, NEXT_WAKE } from './alarm';
import type { App } from './app';
import { INSTALLED } from './blocking/slots';
import { enforce } from './enforce';
import { answer } from './messages';
import { announce } from './pages/signal-tabs';
import { inBackground } from './shared/in-background';
import { UNENFORCED } from './storage/store';

/** Session storage is empty after the browser starts and after Offramp is installed, updated or switched back on. */
async function start(app: App): Promise<void> {
  const [hasStarted, wasCutShort] = await Promise.all([app.store.read(INSTALLED), app.store.read(UNENFORCED)]);
  if (!hasStarted) await Promise.all([enforce(app), ...app.features.map(async ({ start }) => start?.(app))]);
  else if (wasCutShort) await enforce(app);
}

/** Must run in the background's first turn. */
export function listen(app: App): void {
  const { platform, store, features } = app;
  const shown = features.flatMap((feature) => feature.shown ?? []).map(({ key }) => key);
  platform.onMessage((message, sender) => answer(app, message, sender));
  platform.access.onChange(() => inBackground(enforce(app)));
  platform.alarm.onRing(() => inBackground(enforce(app)));
  platform.wakeAtStart();
  store.onOutsideChange((keys) => {
    if (keys.some((key) => shown.includes(key))) inBackground(announce(app));
    if (keys.includes(NEXT_WAKE.key)) inBackground(adoptAlarm(app));
  });
  for (const feature of features) feature.listen?.(app);
  inBackground(start(app));
}
