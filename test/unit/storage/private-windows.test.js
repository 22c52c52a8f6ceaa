import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { readState } from '../../../src/background/state/read-state.ts';
import { noteLetIn, visitIn } from '../../../src/background/state/visits.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { MINUTE } from '../../../src/core/time/local-clock.ts';
import { startBackground } from '../../support/background.js';

const URL = 'https://www.secret.test/diary';

describe('a private window', () => {
  let background;
  const start = async (...groups) => {
    background = await startBackground();
    await background.use({ groups });
  };
  const fromBlockPage = (type, incognito = true) =>
    background.ask(
      type,
      { url: URL, arriving: false, count: true },
      { url: background.api.runtime.getURL('blocked.html'), tab: { id: 1, incognito }, frameId: 0 },
    );
  const stored = async (...areas) => {
    await nextTurn();
    return JSON.stringify(areas.map((area) => background.api.storage[area].items));
  };
  const actionOn = async (url) => (await background.ask('verdict.get', { url })).action;
  const sessionRules = () => JSON.stringify(background.api.seen.rules.session);

  it('cannot save an address for later, as a normal one can', async () => {
    await start({ rules: ['*secr*'] });
    expect(await fromBlockPage('stop.get')).to.include({ canSave: false });
    expect(await fromBlockPage('saved.add').catch(({ message }) => message)).to.match(/private window/);
    expect(await stored('local', 'session')).not.to.include('secret.test');
    expect(await fromBlockPage('stop.get', false)).to.include({ canSave: true });
    await fromBlockPage('saved.add', false);
    expect(await stored('local')).to.include(URL);
  });

  it('takes a pass that frees one site for its time, and stores no name', async () => {
    await start({ rules: ['*secr*'], action: 'pause', pause: { passMinutes: 5 } });
    await fromBlockPage('pass.take');
    expect([await actionOn('https://secret.test/'), await actionOn('https://secrets.test/')]).to.eql([
      'allow',
      'pause',
    ]);
    expect(await stored('local', 'session')).not.to.include('secret.test');
    expect(sessionRules()).to.equal('[]');
    background.clock.now += 5 * MINUTE;
    expect(await actionOn(URL)).to.equal('pause');
  });

  for (const rule of ['secret.test', 'www.secret.test/diary']) {
    it(`gets a request rule for its pass from the rule ${rule}`, async () => {
      await start({ rules: ['other.test', rule], action: 'pause' });
      await fromBlockPage('pass.take');
      expect(sessionRules()).to.include('secret').and.not.include('other');
      expect(await stored('session')).not.to.include('secret.test');
    });
  }

  describe('that a referrer let in', () => {
    const allowing = (rule) => ({ rules: ['*secr*'], referrers: { allow: [rule], block: [] } });
    async function afterReload() {
      const { app } = background;
      const state = await readState(app);
      await noteLetIn(app, state, 1, { url: URL, referrer: 'https://search.test/?q=rash', isPrivate: true });
      const visit = await visitIn(app, state, { id: 1, url: URL, isPrivate: true }, URL, { referrer: '' });
      expect(await stored('local', 'session')).not.to.match(/rash|secret\.test/);
      return verdict(state.policy, state.usage, visit, state.now).action;
    }

    it('stays open after a reload, and its referrer is not stored', async () => {
      await start(allowing('search.test'));
      expect(await afterReload()).to.equal('allow');
    });

    it('is not freed from another group', async () => {
      await start(allowing('search.test'), allowing('mail.test'));
      expect(await afterReload()).to.equal('block');
    });
  });
});
