import { expect } from 'chai';
import { FEATURES } from '../../../src/background/features.ts';
import { enforce } from '../../../src/background/state/enforce.ts';
import { startBackground } from '../../support/background.js';

const problemsOf = async ({ ask }) => (await ask('status.get')).problems.join();

/** Faults are logged, which would bury the test report. */
function quietly() {
  const { error } = console;
  beforeEach(() => (console.error = () => undefined));
  afterEach(() => (console.error = error));
}

describe('a disk that refuses every write', () => {
  quietly();
  const GROUPS = [
    { id: 'path', rules: ['a.test/feed'] },
    { id: 'timed', rules: ['timed.test'], budget: { minutes: 0.1 } },
    { id: 'pause', rules: ['pause.test'], action: 'pause', pause: { seconds: 0, passesPerDay: 1 } },
    { id: 'away', rules: ['away.test'], action: 'redirect', redirectTo: 'https://ok.test/' },
  ];
  let worker, local;
  const wake = async () => (worker.stop(), (worker = await startBackground({ beside: worker })));
  const useFor = (seconds, url) => {
    worker.clock.now += seconds * 1000;
    return worker.fromPage(url, 'page.state', { use: { url, timed: true, activeMs: seconds * 1000, scrollMs: 0 } });
  };
  const arriveAt = (url) => worker.fromBlockPage('stop.get', { url, arriving: true, count: true });
  beforeEach(async () => {
    worker = await startBackground();
    await worker.use({ groups: GROUPS });
    local = worker.api.storage.local;
    local.refusal = 'FILE_ERROR_NO_SPACE';
  });

  it('still has a page covered as it moves to a blocked path, and says what is not being saved', async () => {
    const use = { url: 'https://a.test/', timed: false, activeMs: 3000, scrollMs: 0 };
    expect(await worker.fromPage('https://a.test/feed', 'page.state', { use })).to.include({ covered: true });
    expect(await problemsOf(await wake())).to.match(/not saved.*statistics and time used.*FILE_ERROR_NO_SPACE/);
  });

  it('still ends a budget, though the worker sleeps in between', async () => {
    expect(await useFor(4, 'https://timed.test/')).to.include({ covered: false });
    await wake();
    expect(await useFor(4, 'https://timed.test/')).to.include({ covered: true });
    await enforce(worker.app);
    expect(worker.api.redirects('https://timed.test/')).to.equal(true);
    expect(worker.api.seen.badge.text).to.equal('!');
  });

  it('still pauses, counts passes, redirects and starts focus', async () => {
    expect((await arriveAt('https://away.test/')).goTo).to.equal('https://ok.test/');
    expect((await arriveAt('https://pause.test/')).offer.passesLeft).to.equal(1);
    await worker.fromBlockPage('pass.take', { url: 'https://pause.test/' });
    worker.clock.now += 600_000;
    expect((await arriveAt('https://pause.test/')).offer.passesLeft).to.equal(0);
    await worker.ask('focus.start', { minutes: 5 });
    expect(worker.api.redirects('https://timed.test/')).to.equal(true);
  });

  it('has a change of settings refused in words, and not shown as saved', async () => {
    expect((await worker.send({ type: 'site.block', host: 'b.test' })).error).to.match(/^That was not saved.*NO_SPACE/);
    expect((await worker.ask('settings.get')).groups).to.have.length(GROUPS.length);
  });

  it('gets all that waited once it has room again, and the notice goes', async () => {
    await useFor(4, 'https://timed.test/');
    await wake();
    local.refusal = null;
    await worker.ask('task.add', { text: 'Walk' });
    expect([await problemsOf(worker), worker.api.seen.badge.text]).to.deep.equal(['', '']);
    const restarted = await startBackground({ now: worker.clock.now, local: local.items });
    expect(await restarted.fromPage('https://timed.test/', 'page.state')).to.include({ leftMs: 2000 });
    expect((await restarted.ask('stats.get', { days: 1 })).total.activeSeconds).to.equal(4);
  });

  it('leaves a change that is due waiting, and does not try it over and over', async () => {
    local.refusal = null;
    await worker.use({ groups: GROUPS, lock: { delayMinutes: 1 } });
    await worker.use({});
    local.refusal = 'FILE_ERROR_NO_SPACE';
    worker.clock.now += 61_000;
    await enforce(worker.app);
    expect(worker.api.redirects('https://a.test/feed')).to.equal(true);
    expect(worker.api.seen.alarms.get('next')).to.be.at.least(worker.clock.now + 60_000);
  });
});

describe('a feature that fails', () => {
  quietly();
  for (const step of ['settle', 'apply', 'wakeAt', 'show', 'problems']) {
    it(`in its \`${step}\` stops no other, leaves the answer true, and is named until it works`, async () => {
      let isBroken = true;
      const run = async () => {
        if (isBroken) throw new Error('Out of order');
        return step === 'wakeAt' ? Infinity : [];
      };
      const worker = await startBackground({ features: [{ name: 'trial', handlers: {}, [step]: run }, ...FEATURES] });
      expect(await worker.send({ type: 'site.block', host: 'a.test' })).to.include({ ok: true });
      expect(worker.api.redirects('https://a.test/')).to.equal(true);
      expect(await problemsOf(worker)).to.match(/\(trial\).*Out of order/);
      isBroken = false;
      await enforce(worker.app);
      expect(await problemsOf(worker)).to.equal('');
    });
  }

  it('to read its statistics holds up no verdict', async () => {
    const broken = (local) => ({
      ...local,
      get: (keys) =>
        keys.some((key) => /^(stats|history)/.test(key)) ? Promise.reject(new Error('I/O')) : local.get(keys),
    });
    const worker = await startBackground({ extend: (it) => ({ ...it, local: broken(it.local) }) });
    await worker.use({ groups: [{ rules: ['a.test'] }] });
    const url = 'https://a.test/';
    const use = { url, timed: false, activeMs: 3000, scrollMs: 0 };
    expect(await worker.fromPage(url, 'page.state', { use })).to.include({ covered: true });
    expect(await worker.fromBlockPage('stop.get', { url, arriving: true, count: true })).to.include({
      action: 'block',
    });
    expect(await problemsOf(worker)).to.match(/\(statistics\).*I\/O/);
  });
});
