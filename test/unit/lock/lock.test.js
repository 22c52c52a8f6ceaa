import { expect } from 'chai';
import fc from 'fast-check';
import { mayLoosen } from '../../../src/core/lock/may-loosen.ts';
import { openWindows, spend } from '../../../src/core/time/budget.ts';
import { countingGroups } from '../../../src/core/blocking/next-change.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { startBackground } from '../../support/background.js';
import { anyRule, anyUrl, ANY_FIELD, settingsOf, usageOf } from '../../support/core.js';
import { check } from '../../support/property.js';
import { until } from '../../support/until.js';

const STRICTNESS = ['allow', 'fade', 'pause', 'redirect', 'block', 'close'];
const START = Date.UTC(2026, 0, 5);

describe('the lock', () => {
  it('classes no change as tightening that ever frees an address', () => {
    const anyVisits = fc.array(fc.tuple(anyUrl, fc.constantFrom(20_000, 600_000, 7_200_000, 90_000_000)), {
      minLength: 25,
      maxLength: 25,
    });
    const anyChange = fc.oneof(...Object.entries(ANY_FIELD).map(([field, value]) => fc.record({ [field]: value })));
    let compared = 0;
    check(
      fc.record(ANY_FIELD),
      anyChange,
      fc.array(anyRule, { maxLength: 1 }),
      anyVisits,
      (fields, change, added, visits) => {
        const group = { ...fields, id: 'g', enabled: true, rules: ['a.com', ...fields.rules] };
        const both = [group, { ...group, rules: [...group.rules, ...added], ...change }].map((it) =>
          settingsOf({ groups: [it] }),
        );
        if (mayLoosen(...both)) return;
        const usages = both.map(({ groups }) => openWindows(usageOf(), groups, START));
        let now = START;
        for (const [url, gap] of visits) {
          now += gap;
          const [before, after] = both.map((settings, i) => {
            for (const counting of countingGroups(settings, url, now))
              usages[i] = spend(usages[i], counting, 20_000, now);
            return STRICTNESS.indexOf(verdict(settings, usages[i], url, now).action);
          });
          expect(after).to.be.at.least(before);
          if (before > 0) compared++;
        }
      },
    );
    expect(compared).to.be.above(200);
  });

  describe('in the background', () => {
    const GROUP = { id: 'g', name: 'News', rules: ['a.test'], action: 'pause' };
    const LOCKED = { groups: [GROUP], lock: { delayMinutes: 10 }, hide: { presets: ['youtube.shorts'] } };
    let background;
    beforeEach(async () => {
      background = await startBackground();
      await background.use(LOCKED);
    });
    const pending = async () => (await background.ask('status.get')).pending;
    const wait = (minutes) => {
      background.clock.now += minutes * 60_000;
      background.api.alarms.onAlarm.fire();
    };

    it('applies at once what tightens or enforces nothing', async () => {
      const group = { ...GROUP, name: 'Other', message: 'Hi', action: 'block', rules: ['b.test', 'a.test # why'] };
      const settings = { ...LOCKED, groups: [group], tasks: [{ text: 'Walk' }], lock: { delayMinutes: 20 } };
      expect(await background.use(settings)).not.to.have.property('pendingUntil');
      expect((await background.ask('settings.get')).groups[0].name).to.equal('Other');
    });

    it('holds back each kind of loosening', async () => {
      const before = await background.ask('settings.get');
      const groupChanges = [
        { id: 'h' },
        { enabled: false },
        { rules: ['a.test', '!a.test/x'] },
        { action: 'fade' },
        { pause: { seconds: 1 } },
        { budget: { minutes: 5 } },
      ];
      const changes = [
        { enabled: false },
        { lock: { delayMinutes: 9 } },
        { hide: {} },
        ...groupChanges.map((it) => ({ groups: [{ ...GROUP, ...it }] })),
      ];
      for (const change of changes) {
        expect((await background.use({ ...LOCKED, ...change })).pendingUntil, JSON.stringify(change)).to.equal(
          '2026-01-05T12:10:00.000Z',
        );
      }
      expect(await background.ask('settings.get')).to.deep.equal(before);
    });

    it('applies a change when its wait is over, on top of what happened meanwhile', async () => {
      await background.ask('settings.edit', { edits: [{ kind: 'group.remove', id: 'g' }] });
      await background.ask('task.add', { text: 'Walk' });
      expect((await pending())[0].what).to.equal('Removal of “News”');
      wait(10);
      await until(pending, []);
      expect(await background.ask('settings.get')).to.deep.include({
        groups: [],
        tasks: [{ text: 'Walk', done: false }],
      });
    });

    it('lets a later, stricter choice stand over one that was waiting', async () => {
      const setLock = (delayMinutes) =>
        background.ask('settings.edit', { edits: [{ kind: 'set', section: 'lock', fields: { delayMinutes } }] });
      await background.ask('settings.edit', { edits: [{ kind: 'enable', enabled: false }] });
      await setLock(0);
      await background.use({});
      await background.ask('focus.start', { minutes: 1 });
      await background.ask('site.block', { host: 'c.test' });
      await setLock(60);
      expect((await pending()).map(({ what }) => what)).to.deep.equal(['New settings']);
      wait(10);
      await until(pending, []);
      const { enabled, groups, lock } = await background.ask('settings.get');
      expect([enabled, groups.map(({ rules }) => rules), lock]).to.deep.equal([
        true,
        [['c.test']],
        { delayMinutes: 60 },
      ]);
    });

    it('says so when a change can no longer be applied', async () => {
      await background.ask('settings.edit', { edits: [{ kind: 'group.remove', id: 'g' }] });
      await background.ask('settings.edit', { edits: [{ kind: 'group.change', id: 'g', remove: ['a.test'] }] });
      wait(10);
      await until(async () => (await pending()).map(({ error }) => error), ['That group no longer exists.']);
    });

    it('holds back the end of focus', async () => {
      const action = async () => (await background.ask('verdict.get', { url: 'https://a.test/' })).action;
      await background.ask('focus.start', { minutes: 60 });
      await background.ask('focus.start', { minutes: 1 });
      await background.ask('focus.end');
      wait(9);
      expect(await action()).to.equal('block');
      wait(1);
      await until(action, 'pause');
    });
  });
});
