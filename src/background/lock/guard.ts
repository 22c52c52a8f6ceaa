import { isGuardTime } from '../../core/lock/guard';
import type { App, Feature } from '../app/app';
import { inBackground } from '../app/faults';
import { SETTINGS } from '../state/keys';
import { readState } from '../state/read-state';

async function turnAway(app: App, findTabs: () => Promise<number[]>): Promise<void> {
  if (!(await app.store.read(SETTINGS)).lock.guardExtensionsPage) return;
  const { policy, usage, now } = await readState(app);
  if (!isGuardTime(policy, usage, now)) return;
  const { platform } = app;
  // A tab may close first.
  await Promise.allSettled(
    (await findTabs()).map((id) => platform.tabs.navigate(id, platform.url('options.html#guarded'))),
  );
}

export const guard = {
  name: 'guard',
  listen: (app) =>
    app.platform.extensionsPage?.onOpen((id) => inBackground(turnAway(app, () => Promise.resolve([id])))),
  apply: async (app) => {
    if (app.platform.extensionsPage) await turnAway(app, app.platform.extensionsPage.openTabs);
  },
  handlers: {},
} satisfies Feature;
