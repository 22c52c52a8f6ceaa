import { expect } from 'chai';
import { startBackground } from '../../support/background.js';
import { startLocked } from '../../support/lock.js';
import { until } from '../../support/until.js';

describe('the lock', () => {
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

    describe('with a password', () => {
      async function change(from, to) {
        const { ask, send } = await startLocked(
          { groups: [{ ...GROUP, action: 'block', ...from }] },
          { password: 'pw' },
        );
        const before = await ask('settings.get');
        const edits = [{ kind: 'groups.replace', groups: [{ ...GROUP, action: 'block', ...to }] }];
        const reply = await send({ type: 'settings.edit', edits });
        return { reply, before, after: await ask('settings.get') };
      }

      it('asks before a fade becomes a pause whose pass gives the site in colour', async () => {
        const pause = { seconds: 0, passMinutes: 100_000 };
        const { reply, before, after } = await change({ action: 'fade' }, { action: 'pause', pause });
        expect(reply.error).to.match(/password/i);
        expect(after).to.deep.equal(before);
      });

      for (const [from, to] of [
        [{ budget: { minutes: 10, perMinutes: 60 } }, { budget: { minutes: 10, perMinutes: 1440 } }],
        [{ budget: { minutes: 20, perMinutes: 1440 } }, { budget: { minutes: 20, perMinutes: 10_080 } }],
        [{ rules: ['a.test/r/all'] }, { rules: ['a.test'] }],
        [{ rules: ['m.a.test'] }, { rules: ['a.test'] }],
      ])
        it(`applies ${JSON.stringify(from)} to ${JSON.stringify(to)} at once`, async () => {
          const { reply, after } = await change(from, to);
          expect(reply.ok).to.equal(true);
          expect(after.groups[0]).to.deep.include(to);
        });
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
