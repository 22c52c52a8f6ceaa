import { expect } from 'chai';
import fc from 'fast-check';
import { enforce } from '../../../src/background/state/enforce.ts';
import { spend, timeLeft } from '../../../src/core/time/budget.ts';
import { hearUse, reportOfUse } from '../../../src/core/time/shared-use.ts';
import { startBackground } from '../../support/background.js';
import { settingsOf, usageOf } from '../../support/core.js';
import { fakeArea } from '../../support/fake-storage.js';
import { check } from '../../support/property.js';
import { withZones } from '../../support/zone.js';

const [NOON, DAY, ALL] = [Date.UTC(2026, 0, 5, 12), 86_400_000, 36_000_000];
const GROUP = { id: 'secret.test', rules: ['secret.test'], budget: { minutes: ALL / 60_000, shared: true } };
const { groups } = settingsOf({ groups: [GROUP] });
const usedBy = (ledger, now) => ALL - timeLeft(groups[0], ledger, now);

describe('one budget across devices', () => {
  withZones();

  it('never gives back or counts twice, whatever the clocks and the order of reports', () => {
    const anyDevice = fc.nat(2);
    const anySkew = fc.constantFrom(0, 0, 0, 180_000, -180_000, DAY, -DAY, 400 * DAY);
    const anySteps = fc.array(fc.tuple(anyDevice, fc.option(fc.nat(), { freq: 2 })), { maxLength: 60, size: 'max' });
    check(fc.tuple(anySkew, anySkew, anySkew), anySteps, (skews, steps) => {
      const [ledgers, own, reports] = [skews.map(() => usageOf()), [0, 0, 0], []];
      let now = NOON;
      const hear = (to, [from, report]) => {
        if (from !== to) ledgers[to] = hearUse(ledgers[to], groups, `d${from}`, report, now + skews[to]);
      };
      const used = (device) => usedBy(ledgers[device], now + skews[device]);
      for (const [device, pick] of steps) {
        now += 5000;
        const before = used(device);
        if (pick !== null && reports.length) hear(device, reports[pick % reports.length]);
        else {
          ledgers[device] = spend(ledgers[device], groups[0], 5000, now + skews[device]);
          own[device] += 5000;
          reports.push([device, reportOfUse(ledgers[device], groups, `d${device}`)]);
        }
        expect(used(device)).to.be.within(before, own[0] + own[1] + own[2]);
      }
      for (const to of skews.keys()) {
        for (const report of reports) hear(to, report);
        const heard = own.filter((_, from) => skews[from] > skews[to] - DAY / 2);
        expect(used(to)).to.equal(heard.reduce((a, b) => a + b));
      }
    });
  });

  it('puts time that arrives late in the window in which it was used', () => {
    const [group] = settingsOf({
      groups: [{ ...GROUP, budget: { minutes: 10, shared: true, rollover: true } }],
    }).groups;
    const away = spend(spend(usageOf(), group, 240_000, NOON), group, 60_000, NOON + DAY);
    const here = hearUse(
      spend(usageOf(), group, 120_000, NOON),
      [group],
      'd',
      reportOfUse(away, [group], 'd'),
      NOON + DAY,
    );
    expect(timeLeft(group, here, NOON + DAY) / 60_000).to.equal(10 + (10 - 4 - 2) - 1);
  });

  it('keeps a report small and nameless, and ignores one that it cannot read', () => {
    const many = Array.from({ length: 200 }, (_, n) => ({ ...groups[0], id: `secret${n}` }));
    const twice = (sum, group) => spend(spend(sum, group, ALL, NOON), group, ALL, NOON + DAY);
    const report = reportOfUse(many.reduce(twice, usageOf()), many, 'd');
    expect(report).not.to.include('secret');
    expect(JSON.stringify(report).length).to.be.below(2300);
    const ledger = usageOf();
    for (const bad of [null, 7, '{', '[[1]]']) expect(hearUse(ledger, groups, 'd', bad, NOON)).to.equal(ledger);
  });

  it('writes twice a minute, and keeps the sum through switches and a restart', async () => {
    const area = fakeArea();
    let writes = 0;
    const set = (items) => (
      (writes += Object.keys(items).some((key) => key.startsWith('use:')) ? 1 : 0),
      area.set(items)
    );
    const sync = { get: area.get, remove: area.remove, set, onChange: () => undefined };
    const start = (options) => startBackground({ extend: (platform) => ({ ...platform, sync }), ...options });
    const url = 'https://secret.test/';
    const usedOn = async (it) => (await enforce(it.app), ALL - (await it.fromPage(url, 'page.state')).leftMs);
    const [a, b] = [await start(), await start()];
    for (const it of [a, b]) await it.use({ groups: [GROUP] }).then(() => it.ask('sync.set', { on: true }));
    for (let tick = 0; tick < 61; tick++) {
      b.clock.now = a.clock.now += 5000;
      await a.fromPage(url, 'page.state', { use: { url, activeMs: 5000, timed: true } });
      await enforce(a.app);
      expect(await usedOn(b)).to.be.at.least((tick + 1) * 5000 - 30_000);
    }
    expect([writes, await usedOn(b)]).to.eql([11, 305_000]);
    for (const it of [a, b]) {
      for (const on of [false, true]) {
        b.clock.now = a.clock.now += 31_000;
        await it.ask('sync.set', { on });
        await it.use({ groups: [{ ...GROUP, budget: { ...GROUP.budget, shared: on } }] });
        expect([await usedOn(a), await usedOn(b)]).to.eql([305_000, 305_000]);
      }
    }
    expect(await usedOn(await start({ now: b.clock.now, local: b.api.storage.local.items }))).to.equal(305_000);
  });
});
