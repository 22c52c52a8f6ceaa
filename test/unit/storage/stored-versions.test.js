import fs from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { enforce } from '../../../src/background/state/enforce.ts';
import { startBackground } from '../../support/background.js';
import { afterWait, dumpOf } from '../../support/dumps.js';
import { fakeArea } from '../../support/fake-storage.js';
import { withZones } from '../../support/zone.js';

// Each file is a dump from a real Chromium in UTC, with what that version answered. None is ever edited or removed.
describe('what storage version 1 wrote', () => {
  withZones();
  const { takenAt, local, sync, expected } = JSON.parse(fs.readFileSync('test/fixtures/storage/v1.json', 'utf8'));
  const start = (items) =>
    startBackground({
      now: takenAt,
      local: items,
      extend: (it) => ({ ...it, sync: fakeArea(structuredClone(sync)) }),
    });

  it('opens whole', async () => {
    const { ask } = await start(local);
    expect(await ask('settings.get')).to.containSubset(expected.settings);
    expect(await ask('stats.records')).to.deep.equal(expected.records);
    expect(await ask('restore.list')).to.containSubset(expected.restorePoints);
    const { saved, recent, focus } = await ask('popup.get');
    expect([saved, recent.map(({ site }) => site), focus.minutes]).to.deep.equal([
      expected.saved,
      ['b.test', 'a.test'],
      1,
    ]);
    expect((await ask('restore.apply', { id: expected.restorePoints[0].id })).pendingUntil).to.be.a('string');
    expect(await ask('status.get')).to.deep.include({ aside: [], problems: [], isSyncing: true });
  });

  it('keeps time used, passes taken and a change that is waiting', async () => {
    const { app, ask, clock, fromPage, fromBlockPage } = await start(local);
    clock.now += 120_000;
    expect((await fromPage('http://b.test/', 'page.state')).leftMs).to.be.within(590_000, 599_000);
    expect(
      (await fromBlockPage('stop.get', { url: 'http://a.test/', arriving: false, count: false })).offer.passesLeft,
    ).to.equal(0);
    clock.now += 600 * 60_000;
    await enforce(app);
    expect((await ask('settings.get')).groups.map(({ id }) => id)).to.deep.equal(['video', 'long']);
  });

  it('gives a new device what it synced', async () => {
    const { ask } = await start({});
    await ask('sync.set', { on: true });
    expect(await ask('settings.get')).to.containSubset(expected.settings);
  });
});

for (const release of ['d973bee', '1e1b779']) {
  describe(`an update from ${release}`, function () {
    this.timeout(120_000);
    withZones();
    const { takenAt, local, sync, expected } = dumpOf(release);
    // The fake's model of WebKit takes seconds over so many rules, and is not what is tested here.
    const extend = (it) => ({
      ...it,
      sync: fakeArea(structuredClone(sync)),
      requests: { ...it.requests, maxRules: 10, maxRegexRules: 10 },
    });
    const start = (options) => startBackground({ now: takenAt, local, extend, ...options });
    const oldKeysIn = ({ api }) =>
      Object.entries(api.storage.local.items)
        .filter(([, { removed }]) => !removed)
        .filter(
          ([key, { version }]) =>
            /^index|\/\d+$/.test(key) || (/^(settings|pending|restore:|list:)/.test(key) && version !== 2),
        )
        .map(([key]) => key);

    async function expectWhole(worker) {
      const { ask } = worker;
      const { backup, ...settings } = JSON.parse(await ask('settings.export', { withHistory: true }));
      expect(JSON.stringify(settings)).to.equal(JSON.stringify(expected.settings));
      expect(backup).to.deep.include(expected.backup.backup);
      expect(await ask('restore.list')).to.containSubset(expected.restorePoints);
      const { aside, problems, pending } = await ask('status.get');
      expect([aside, pending.map(({ until }) => until)]).to.deep.equal([
        [],
        expected.pending.map(({ until }) => until),
      ]);
      expect(problems.join()).not.to.match(/failed|could not/);
      for (const [url, action] of expected.verdicts)
        expect((await ask('verdict.get', { url })).action, url).to.equal(action);
      expect(oldKeysIn(worker)).to.deep.equal([]);
    }

    it('opens whole, takes less room, and lands the change that was waiting', async () => {
      const worker = await start();
      await expectWhole(worker);
      const { written, items } = worker.api.storage.local;
      expect(JSON.stringify(items).length).to.be.below(JSON.stringify(local).length / 2);
      await worker.ask('task.tick', { text: 'Write', done: false });
      await worker.ask('task.add', { text: 'Read' });
      expect(worker.api.storage.local.written - written).to.be.below(100_000);
      worker.clock.now = expected.pending[0].until;
      await enforce(worker.app);
      expect((await worker.ask('settings.get')).groups).to.deep.equal(afterWait(expected.settings).groups);
    });

    it('is finished by the next worker, after whichever write it is stopped', async () => {
      let stops = 0;
      for (let isDone = false; !isDone; stops++) {
        let writes = 0;
        const orHang = (write) => (it) => (writes++ < stops ? write(it) : new Promise(() => undefined));
        const stopping = (it) => ({
          ...extend(it),
          local: { ...it.local, set: orHang(it.local.set), remove: orHang(it.local.remove) },
        });
        const first = await start({ extend: stopping });
        await nextTurn();
        first.stop();
        isDone = writes <= stops;
        await expectWhole(await start({ beside: first, local: {} }));
      }
      expect(stops).to.be.above(6);
    });
  });
}
