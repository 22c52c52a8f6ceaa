import { isLocked } from '../../core/changes/commit';
import { phrase, Refusal, type Phrase } from '../../core/phrases';
import { groupName } from '../../core/schema/group-name';
import { isStrictNow } from '../../core/time/breaks';
import type { App, Feature } from '../app/app';
import { inBackground } from '../app/faults';
import { readCommitted } from '../state/changes';
import { enforce } from '../state/enforce';
import { SETTINGS } from '../state/slots';
import { exchange, setSync } from './exchange';
import { nextExchange } from './next-exchange';
import { labelOf } from './parts';
import { SYNC } from './slots';

async function problems({ store }: App): Promise<Phrase[]> {
  const [state, settings] = await Promise.all([store.read(SYNC), store.read(SETTINGS)]);
  const tooLarge = state?.tooLarge.map((name) => labelOf(name, settings)).join(', ');
  return [
    ...(tooLarge ? [phrase('syncTooLarge', tooLarge)] : []),
    ...(state?.error ? [phrase('syncFailed', state.error)] : []),
  ];
}

export const sync = {
  name: 'sync',
  problems,
  listen: (app) =>
    app.platform.sync?.onChange(() => inBackground(app.store.read(SYNC).then((state) => state && enforce(app)))),
  settle: async (app) => (nextExchange(app).at = await exchange(app)),
  wakeAt: (app) => nextExchange(app).at,
  handlers: {
    'sync.set': async (app, { on }) => {
      if (!app.platform.sync) throw new Refusal('syncUnavailable');
      const shared = (await app.store.read(SETTINGS)).groups.find(({ enabled, budget }) => enabled && budget?.shared);
      // The device would stop hearing of the others' use, which is a loosening that no wait could be shown for.
      if (!on && shared && (isStrictNow(shared, app.now()) || isLocked(await readCommitted(app))))
        throw new Refusal('syncHeldByBudget', groupName(shared));
      await setSync(app, on);
      await enforce(app);
    },
  },
} satisfies Feature;
