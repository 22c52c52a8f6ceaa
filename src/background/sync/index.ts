import { Refusal } from '../../core/phrases';
import { groupName } from '../../core/schema/group-name';
import { isStrictNow } from '../../core/time/breaks';
import type { Feature } from '../app';
import { enforce } from '../enforce';
import { isLocked } from '../lock/is-locked';
import { SETTINGS } from '../settings/slots';
import { inBackground } from '../shared/in-background';
import { exchange, setSync } from './exchange';
import { nextExchange } from './next-exchange';
import { SYNC } from './slots';

export const sync = {
  listen: (app) =>
    app.platform.sync?.onChange(() => inBackground(app.store.read(SYNC).then((state) => state && enforce(app)))),
  settle: async (app) => (nextExchange(app).at = await exchange(app)),
  wakeAt: (app) => nextExchange(app).at,
  handlers: {
    'sync.set': async (app, { on }) => {
      if (!app.platform.sync) throw new Refusal('syncUnavailable');
      const shared = (await app.store.read(SETTINGS)).groups.find(({ enabled, budget }) => enabled && budget?.shared);
      // The device would stop hearing of the others' use, which is a loosening that no wait could be shown for.
      if (!on && shared && (isStrictNow(shared, app.now()) || (await isLocked(app))))
        throw new Refusal('syncHeldByBudget', groupName(shared));
      await setSync(app, on);
      await enforce(app);
    },
  },
} satisfies Feature;
