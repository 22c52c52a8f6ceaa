import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { startBackground } from '../../support/background.js';
import { fakeArea } from '../../support/fake-storage.js';

const never = () => new Promise(() => undefined);

describe('a worker that is stopped between a write and its request rules', () => {
  let local, session;
  const wake = (change = (it) => it) => startBackground({ extend: (it) => change({ ...it, local, session }) });
  beforeEach(() => ([local, session] = [fakeArea(), fakeArea()]));

  for (const [what, type, fields] of [
    ['a new rule', 'site.block', { host: 'b.test' }],
    ['focus', 'focus.start', { minutes: 25 }],
  ]) {
    it(`leaves ${what} for the next worker to put into force`, async () => {
      await (await wake()).use({ groups: [{ rules: ['a.test'], budget: { minutes: 5 } }] });
      const stopped = await wake((it) => ({ ...it, requests: { ...it.requests, replaceLasting: never } }));
      void stopped.ask(type, fields);
      await nextTurn();
      expect((await wake()).api.redirects(`https://${fields.host ?? 'a.test'}/`)).to.equal(true);
    });
  }

  it('leaves the next worker nothing to do once all is in force, or after time was counted', async () => {
    const { use, fromPage } = await wake();
    await use({ groups: [{ rules: ['a.test'], budget: { minutes: 5 } }] });
    const url = 'https://a.test/';
    await fromPage(url, 'page.state', { use: { url, timed: true, activeMs: 5000, scrollMs: 0 } });
    const read = [];
    await wake((it) => ({ ...it, local: { ...local, get: (keys) => (read.push(...keys), local.get(keys)) } }));
    expect(read).to.deep.equal([]);
  });
});
