import { createHash } from 'node:crypto';
import { expect } from 'chai';
import fc from 'fast-check';
import { enforce } from '../../../src/background/state/enforce.ts';
import { startBackground } from '../../support/background.js';
import { fakeArea } from '../../support/fake-storage.js';
import { checkAsync } from '../../support/property.js';

const domains = (count) =>
  Array.from({ length: count }, (_, n) => `${createHash('sha1').update(`${n}`).digest('hex').slice(0, 14)}.test`);

/** A device with its own copy of sync storage, which keeps to the browser's quotas and queues what it writes. */
async function device(settings = {}) {
  const area = fakeArea();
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
  const it = await startBackground({ extend: (platform) => ({ ...platform, sync }) });
  await it.use(settings);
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

describe('sync', () => {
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

  it('never applies half of an update, in whatever order it arrives', async function () {
    this.timeout(60_000);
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

  it('takes its data back when the only device switches it off', async () => {
    const a = await device(TWO);
    await a.ask('sync.set', { on: false });
    expect(a.area.items).to.deep.equal({});
  });
});
