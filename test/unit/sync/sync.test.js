import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { enforce } from '../../../src/background/state/enforce.ts';
import { startBackground } from '../../support/background.js';
import { dumpOf } from '../../support/dumps.js';
import { fakeArea } from '../../support/fake-storage.js';
import { checkAsync } from '../../support/property.js';
import { RELEASES } from '../../support/released.js';

const domains = (count) =>
  Array.from({ length: count }, (_, n) => `${createHash('sha1').update(`${n}`).digest('hex').slice(0, 14)}.test`);

/** A device with its own copy of sync storage, which keeps to the browser's quotas and queues what it writes. */
async function device(settings = {}, { stored, ...options } = {}) {
  const area = fakeArea(stored);
  const outbox = [];
  let writes = 0;
  const sync = {
    get: area.get,
    onChange: () => undefined,
    async set(items) {
      const sizes = Object.entries({ ...area.items, ...items }).map(
        ([key, value]) => key.length + JSON.stringify(value).length,
      );
      if (sizes.some((size) => size > 8192) || sizes.reduce((a, b) => a + b) > 102_400)
        throw new Error('QUOTA_BYTES exceeded');
      writes++;
      outbox.push(...Object.entries(items));
      await area.set(items);
    },
    async remove(keys) {
      writes++;
      outbox.push(...keys.map((key) => [key]));
      await area.remove(keys);
    },
  };
  // The fake's model of WebKit takes seconds over long lists, and is not what is tested here.
  const extend = (it) => ({ ...it, sync, requests: { ...it.requests, replaceLasting: async () => undefined } });
  const it = await startBackground({ extend, ...options });
  if (settings) await it.use(settings);
  await it.ask('sync.set', { on: true });
  const settle = () => ((it.clock.now += 6000), enforce(it.app));
  return {
    ...it,
    area,
    outbox,
    settle,
    writes: () => writes,
    receive: ([key, value]) => (value === undefined ? area.remove([key]) : area.set({ [key]: value })).then(settle),
    edit: (...edits) => it.ask('settings.edit', { edits }).then(settle),
    rules: async () => Object.fromEntries((await it.ask('settings.get')).groups.map(({ id, rules }) => [id, rules])),
  };
}

async function deliver(a, b) {
  for (let round = 0; a.outbox.length + b.outbox.length; round++) {
    expect(round, 'rounds until the devices go quiet').to.be.below(6);
    for (const [from, to] of [
      [a, b],
      [b, a],
    ])
      for (const item of from.outbox.splice(0)) await to.receive(item);
  }
}

async function pair(settings) {
  const devices = [await device(settings), await device()];
  await deliver(...devices);
  return devices;
}

describe('sync', function () {
  this.timeout(60_000);
  const TWO = {
    groups: [
      { id: 'x', rules: ['x.test'] },
      { id: 'y', rules: ['y.test'] },
    ],
  };
  const add = (id, rule) => ({ kind: 'group.change', id, add: [rule] });

  it('gives a new device the settings, which its own defaults do not replace', async () => {
    const [a, b] = await pair({ ...TWO, scroll: { alertSeconds: 99 }, later: { field: 1 } });
    expect(await b.ask('settings.get'))
      .to.deep.equal(await a.ask('settings.get'))
      .and.to.deep.include({ later: { field: 1 } });
    expect((await a.ask('settings.get')).scroll.alertSeconds).to.equal(99);
  });

  it('puts together lists that two devices made apart', async () => {
    const [a, b] = [
      await device({ ...TWO, tasks: [{ text: 'A' }] }),
      await device({ groups: [{ id: 'x', rules: ['z.test'] }], tasks: [{ text: 'B' }] }),
    ];
    await deliver(a, b);
    expect(await a.rules()).to.deep.equal(await b.rules());
    expect((await a.rules()).x).to.have.members(['x.test', 'z.test']);
    expect((await b.ask('settings.get')).tasks.map(({ text }) => text)).to.have.members(['A', 'B']);
  });

  it('keeps apart two groups of one name that cover pages differently, and joins blocked channels', async () => {
    const channels = (name) => ({ id: 'channels', rules: ['youtube.com'], channels: { block: [name] } });
    const a = await device({ groups: [{ id: 'news', rules: ['a.test'] }, channels('@a')] });
    const b = await device({ groups: [{ id: 'news', rules: ['*'], words: { block: ['vote'] } }, channels('@b')] });
    for (let turn = 0; turn < 4; turn++) {
      for (const [from, to] of [
        [a, b],
        [b, a],
      ])
        for (const item of from.outbox.splice(0)) await to.receive(item);
    }
    const pages = [['a.test'], ['bank.test', 'Home'], ['bank.test', 'Vote'], ['youtube.com/@a'], ['youtube.com/@b']];
    for (const { ask } of [a, b]) {
      const verdicts = await Promise.all(
        pages.map(([page, title]) => ask('verdict.get', { url: `https://${page}`, title })),
      );
      expect(verdicts.map(({ action }) => action)).to.deep.equal(['block', 'allow', 'block', 'block', 'block']);
    }
  });

  it('keeps edits to different groups, and removals', async () => {
    const [a, b] = await pair(TWO);
    await Promise.all([a.edit(add('x', 'a.test')), b.edit(add('y', 'b.test'))]);
    await deliver(a, b);
    for (const it of [a, b])
      expect(await it.rules()).to.deep.equal({ x: ['x.test', 'a.test'], y: ['y.test', 'b.test'] });
    await b.edit({ kind: 'group.remove', id: 'x' });
    await deliver(a, b);
    expect(await a.rules()).to.have.keys('y');
  });

  it('never applies half of an update, in whatever order it arrives', async () => {
    const [a, b] = await pair(TWO);
    let turn = 0;
    await checkAsync(fc.array(fc.nat(), { minLength: 12, maxLength: 12 }), async (order) => {
      const rules = [`v${++turn}.test`];
      const before = await b.rules();
      await a.edit({
        kind: 'groups.replace',
        groups: [
          { id: 'x', rules },
          { id: 'y', rules },
        ],
      });
      for (const pick of order) {
        if (a.outbox.length) await b.receive(a.outbox.splice(pick % a.outbox.length, 1)[0]);
        expect(await b.rules()).to.be.deep.oneOf([before, { x: rules, y: rules }]);
      }
      await deliver(a, b);
      expect(await b.rules()).to.deep.equal({ x: rules, y: rules });
    });
    expect(Object.keys(a.area.items).length).to.be.below(10);
  });

  it('splits a long list, and keeps one that is too long here and says so', async () => {
    const [a, b] = await pair({
      groups: [
        { id: 'long', rules: domains(5000) },
        { id: 'huge', name: 'Ads', rules: domains(20_000) },
      ],
    });
    expect(await b.rules()).to.deep.equal({ long: domains(5000) });
    expect((await a.rules()).huge).to.have.length(20_000);
    expect((await a.ask('status.get')).problems.join()).to.match(/this device only: Ads/);
    await a.edit({ kind: 'groups.merge', groups: [{ id: 'huge', rules: ['small.test'] }] });
    await deliver(a, b);
    expect([(await b.rules()).huge, (await a.ask('status.get')).problems]).to.deep.equal([['small.test'], []]);
  });

  it('makes a loosening change wait for the lock, and does not send the old value back', async () => {
    const [a, b] = await pair({ ...TWO, lock: { delayMinutes: 60 } });
    await a.edit({ kind: 'group.remove', id: 'x' }, add('y', 'more.test'));
    a.clock.now += 3_600_000;
    await a.settle();
    await deliver(a, b);
    expect(await b.rules()).to.deep.equal({ x: ['x.test'], y: ['y.test', 'more.test'] });
    expect((await b.ask('status.get')).pending[0].what).to.match(/Removal of “x\.test”, from another device/);
    expect(await a.rules()).to.have.keys('y');
    b.clock.now += 3_600_000;
    await b.settle();
    await deliver(a, b);
    expect(await b.rules()).to.deep.equal(await a.rules());
  });

  it('stays within the write quota through a minute of constant edits', async () => {
    const a = await device(TWO);
    for (let n = 0; n < 300; n++) {
      a.clock.now += 200;
      await a.ask('settings.edit', { edits: [add('x', `s${n}.test`)] });
    }
    expect(a.writes()).to.be.within(10, 1800 / 60);
  });

  it('writes little for an edit beside a list that is too large, and does not read that list', async () => {
    const rules = Array.from({ length: 100_000 }, (_, n) => `site-${n}.test`);
    const [a, b] = await pair({ groups: [{ id: 'huge', rules }, ...TWO.groups] });
    const { local } = a.api.storage;
    const [written, stringify] = [local.written, JSON.stringify];
    let longest = 0;
    JSON.stringify = (...args) => {
      const text = stringify(...args);
      longest = Math.max(longest, text?.length ?? 0);
      return text;
    };
    try {
      await a.edit({ kind: 'item.add', list: 'tasks', item: { text: 'A' } });
      await b.edit({ kind: 'item.add', list: 'tasks', item: { text: 'B' } });
      await deliver(a, b);
    } finally {
      JSON.stringify = stringify;
    }
    expect((await a.ask('settings.get')).tasks).to.have.length(2);
    expect(local.written - written).to.be.within(1, 100_000);
    expect(longest).to.be.within(1, 100_000);
  });

  it('names a part that it cannot take, and goes on both ways', async () => {
    const [a, b] = await pair({ groups: Array.from({ length: 199 }, (_, n) => ({ id: `g${n}`, rules: [] })) });
    await a.edit({ kind: 'group.add', group: { id: 'mine' } });
    await b.edit({ kind: 'group.add', group: { id: 'theirs' } }, add('g1', 'b.test'));
    await a.edit(add('g1', 'a.test'));
    await deliver(a, b);
    for (const it of [a, b]) expect((await it.rules()).g1).to.have.members(['a.test', 'b.test']);
    expect((await a.ask('status.get')).problems.join()).to.match(/“theirs” from another device could not be used.*200/);
  });

  it('publishes a private window’s edits, and its use of a shared budget, from the normal worker alone', async () => {
    const [a, b] = await pair({ groups: [{ id: 'x', rules: ['x.test'], budget: { minutes: 1, shared: true } }] });
    const hidden = await device(null, { beside: a, isPrivate: true });
    const url = 'https://x.test/';
    for (const act of [
      () => hidden.ask('settings.edit', { edits: [add('x', 'private.test')] }),
      () => hidden.fromPage(url, 'page.state', { use: { url, activeMs: 5000, timed: true } }),
    ]) {
      a.clock.now += 60_000;
      await act();
      await nextTurn();
      expect(a.outbox).not.to.eql([]);
      await deliver(a, b);
    }
    expect(await b.rules()).to.eql({ x: ['x.test', 'private.test'] });
    expect((await b.fromPage(url, 'page.state')).leftMs).to.equal(55_000);
    expect(hidden.writes()).to.equal(0);
  });

  for (const release of RELEASES) {
    it(`goes on from the state that ${release} stored`, async () => {
      const { takenAt: now, local, sync: stored } = dumpOf(release);
      const blobs = Object.keys(stored).length;
      const b = await device({}, { now, stored: { ...stored } });
      const a = await device(null, { now, local, stored });
      const before = await a.rules();
      await a.edit(add('plain', 'from-a.test'));
      await b.edit(add('plain', 'from-b.test'));
      await deliver(a, b);
      const after = await a.rules();
      expect(after.plain).to.have.members([...before.plain, 'from-a.test', 'from-b.test']);
      expect({ ...after, plain: before.plain }).to.eql(before);
      expect(await b.rules()).to.eql(after);
      expect((await a.ask('status.get')).aside).to.eql([]);
      expect(Object.keys(stored).length).to.be.at.most(blobs + 4);
    });
  }

  for (const isEditFirst of [false, true]) {
    it(`gives a device back the settings that it can no longer read${isEditFirst ? ', though it is edited first' : ''}`, async () => {
      const [a, b] = await pair(TWO);
      await b.api.storage.local.set({ settings: { version: 2, json: '{"torn' } });
      await (isEditFirst ? b.edit({ kind: 'group.add', group: { id: 'z', rules: ['z.test'] } }) : b.settle());
      await deliver(a, b);
      for (const it of [a, b])
        expect(await it.rules()).to.eql({ x: ['x.test'], y: ['y.test'], ...(isEditFirst && { z: ['z.test'] }) });
    });
  }

  it('takes its data back when the only device switches it off', async () => {
    const a = await device(TWO);
    await a.ask('sync.set', { on: false });
    expect(a.area.items).to.deep.equal({});
  });
});
