import { enforce } from '../../src/background/state/enforce.ts';
import { hashPassword } from '../../src/background/state/proof.ts';
import { PASSWORD } from '../../src/background/state/keys.ts';
import { startBackground } from './background.js';
import { fakeArea } from './fake-storage.js';

/** A background with these settings. Its password is hashed with one round, so that guesses are quick. */
export async function startLocked(settings, { password, sync = fakeArea(), ...options } = {}) {
  const it = await startBackground({ ...options, extend: (platform) => ({ ...platform, sync }) });
  if (settings) await it.use(settings);
  const hash = password && (await hashPassword(password, 'salt', 1));
  if (hash) await it.app.store.update(PASSWORD, () => hash);
  return {
    ...it,
    sync,
    action: async (url = 'https://a.test/') => (await it.ask('verdict.get', { url })).action,
    refusal: (type, fields) =>
      it.ask(type, fields).then(
        () => 'Not refused',
        ({ message }) => message,
      ),
    wait: (minutes) => ((it.clock.now += minutes * 60_000), enforce(it.app)),
    pending: async () => (await it.ask('status.get')).pending,
    restart: () => (it.stop(), startLocked(null, { sync, now: it.clock.now, local: it.api.storage.local.items })),
  };
}
