import { expect } from 'chai';
import fc from 'fast-check';
import { withFocusGroups } from '../../../src/core/blocking/focus-only.ts';
import { breakGroups } from '../../../src/core/blocking/in-force.ts';
import { policyOf } from '../../../src/core/blocking/managed-policy.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { applyEdits } from '../../../src/core/changes/edit.ts';
import { unblockPage, undoOf } from '../../../src/core/changes/unblock.ts';
import { isStop } from '../../../src/core/schema/actions.ts';
import { withCopies } from '../../../src/core/subscriptions/with-copies.ts';
import { mayBreak } from '../../../src/core/time/breaks.ts';
import {
  ANY_FIELD,
  ANY_PAGE_FACT,
  anyPunctuated,
  anyRules,
  anyUrl,
  LIST_ADDRESSES,
  settingsOf,
  usageOf,
} from '../../support/core.js';
import { startLocked } from '../../support/lock.js';
import { check } from '../../support/property.js';

const NOON = new Date(2026, 0, 5, 12).getTime();
const WATCH = 'https://youtube.com/watch?v=1';
const NIGHTS = [{ days: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'], from: '22:00', to: '07:00' }];
const NIGHT = { id: 'night', name: 'Night', rules: ['a.test'], schedule: NIGHTS };

function situationOf(settings, { managed = [], usage = usageOf(), lists = [] } = {}) {
  const copies = new Map(lists.map((rules, index) => [LIST_ADDRESSES[index], rules]));
  const policy = withCopies(policyOf(withFocusGroups(settings, usage, NOON), managed), copies);
  return { policy, usage, now: NOON, managed };
}
const stops = ({ policy, usage }, visit) => isStop(verdict(policy, usage, visit, NOON).action);

describe('Unblock and a break, whatever the groups hold', () => {
  const wide = fc.subarray(['*', 'a.com', 'youtube.com', 'archive.org', '*.com', '/a\\.com/', '/x$/']);
  const rules = fc.tuple(anyRules, wide).map((both) => both.flat());
  const anyGroup = fc.record({ ...ANY_FIELD, rules }, { requiredKeys: ['rules', 'redirectTo'] });
  const groupsOf = (ids, maxLength) =>
    fc.array(anyGroup, { maxLength }).map((all) => settingsOf({ groups: all.map((it, i) => ({ ...it, id: ids[i] })) }));
  const url = fc.oneof(
    anyUrl,
    anyUrl.map((it) => `https://web.archive.org/web/2024/${it}`),
    anyPunctuated.map((it) => it.url),
    fc.constant(WATCH),
    fc.constantFrom('https://a-com.translate.goog/x?v=1', 'http://intranet/x', 'http://[::1]:8080/'),
  );
  const focus = (only) => {
    const run = { from: NOON, workMs: 60_000, restMs: 0, rounds: 1, done: 0, only };
    return usageOf({ focusUntil: NOON + 60_000, focusPlan: { until: NOON + 60_000, runs: [run] } });
  };
  const anyCase = fc.record({
    settings: groupsOf(['channels', 'b', 'c', 'd'], 4),
    managed: fc.oneof(
      { arbitrary: fc.constant([]), weight: 3 },
      groupsOf(['b'], 1).map(({ groups }) => groups),
    ),
    usage: fc.constantFrom(usageOf(), usageOf(), focus(), focus(['a.com'])),
    lists: fc.tuple(rules, rules),
    visit: fc.record({ url, ...ANY_PAGE_FACT }),
  });
  const edited = (settings, edits) => applyEdits(settings, edits, () => []);

  it('Unblock opens the page, leaves the groups that were not stopping it, and can be undone', () => {
    const seen = new Set();
    check(anyCase, ({ settings, visit, ...world }) => {
      const before = situationOf(settings, world);
      if (stops(situationOf({ ...settings, groups: [] }, world), visit)) {
        expect(() => unblockPage(before, visit)).to.throw(/focusTested|unblockManaged/);
        return;
      }
      const unblocking = unblockPage(before, visit);
      const after = edited(settings, unblocking.edits);
      expect(stops(situationOf(after, world), visit)).to.equal(false);
      const undone = edited(after, undoOf(settings, unblocking));
      const sorted = (group) => ({
        ...group,
        rules: [...new Set(group.rules)].sort(),
        channels: [group.channels?.block.toSorted(), group.channels?.allow],
      });
      settings.groups.forEach((group, index) => {
        if (!stops(situationOf({ ...settings, groups: [group] }, world), visit))
          expect(after.groups).to.deep.include(group);
        expect(sorted(undone.groups[index])).to.deep.equal(sorted(group));
      });
      for (const { key } of unblocking.said) seen.add(key);
    });
    expect([...seen]).to.include.members(['unblockRemoved', 'unblockExcepted', 'unblockPage']);
  });

  it('a break is offered on a stopped page exactly when one can open it', () => {
    check(anyCase, ({ settings, visit, ...world }) => {
      const before = situationOf(settings, world);
      if (!stops(before, visit)) return;
      const opens = (groups) => {
        const breaks = [{ groupIds: groups.map(({ id }) => id), seenAt: NOON, until: NOON + 1 }];
        return !stops({ ...before, usage: { ...before.usage, breaks } }, visit);
      };
      const own = before.policy.groups.filter(
        (it) => mayBreak(it, NOON) && !world.managed.some(({ id }) => id === it.id),
      );
      const offered = breakGroups(before, visit);
      expect([offered.length > 0, opens(offered)]).to.deep.equal([opens(own), opens(own)]);
      for (const group of offered) expect(opens(offered.filter((it) => it !== group))).to.equal(false);
    });
  });
});

describe('the change that Unblock makes', () => {
  function unblocked(group, visit, world) {
    const settings = settingsOf({ groups: [{ id: 'g', ...group }] });
    return applyEdits(settings, unblockPage(situationOf(settings, world), visit).edits).groups[0];
  }

  for (const [rules, url, left] of [
    [['a.test', 'b.test'], 'https://www.a.test/x', ['b.test']],
    [['a.test/x', 'a.test/y'], 'https://a.test/x/1', ['a.test/y']],
    [['a.test'], 'https://m.a.test/', ['a.test', '!m.a.test']],
    [['*'], 'https://a.test/x', ['*', '!a.test']],
    [['*/*casino*'], 'https://a.test/casino?n=1', ['*/*casino*', '!a.test/casino$?n=1']],
    [['/\\d+$/'], 'https://a.test/a,b*/7', ['/\\d+$/', '!a.test/a%2Cb%2a/7$']],
    [['/a\\.test/'], 'https://a.test/7', ['/a\\.test/', '!a.test']],
    [['a.test', 'b.test'], 'https://web.archive.org/web/2024/https://a.test/', ['b.test']],
    [['*/*casino*'], `https://a.test/casino?${'n'.repeat(5000)}`, ['*/*casino*', '!a.test/casino$']],
  ])
    it(`turns ${rules.join(' ')} into ${left.join(' ')}`, () => {
      expect(unblocked({ rules }, { url }).rules).to.deep.equal(left);
    });

  it('frees one page from a word or a referrer, and keeps both', () => {
    const words = { block: ['cat', 'dog'], allow: [], titleOnly: true };
    expect(unblocked({ rules: ['a.test'], words }, { url: 'https://a.test/1', title: 'A cat' })).to.deep.include({
      rules: ['a.test', '!a.test/1$'],
      words,
    });
    const linked = { url: 'https://a.test/1', referrer: 'https://l.test/' };
    expect(unblocked({ rules: [], referrers: { block: ['l.test'] } }, linked).rules).to.deep.equal(['!a.test/1$']);
  });

  it('frees one channel, by each of its names', () => {
    const id = `UC${'a'.repeat(22)}`;
    const channelsAfter = (channels) =>
      unblocked({ rules: ['youtube.com'], channels }, { url: WATCH, channels: ['@a', id] }).channels;
    expect(channelsAfter({ block: ['@A', id, '@b'] })).to.deep.equal({ block: ['@b'], allow: [] });
    expect(channelsAfter({ allow: ['@b'] })).to.deep.equal({ block: [], allow: ['@b', '@a', id] });
  });
});

describe('the message site.unblock', () => {
  const rulesIn = async (it) => (await it.ask('settings.get')).groups.map(({ rules }) => rules);

  it('leaves a night group alone by day, and says what changed', async () => {
    const it = await startLocked({ groups: [NIGHT] }, { now: NOON });
    await it.ask('site.block', { host: 'a.test' });
    const { said } = await it.ask('site.unblock', { url: 'https://a.test/' });
    expect([said, await rulesIn(it)]).to.deep.equal([['Took a.test off “Blocked sites”.'], [['a.test'], []]]);
    expect((await it.ask('site.unblock', { url: 'https://a.test/', tabId: 1 })).said).to.deep.equal([]);
    await it.ask('site.unblock', { url: 'https://a.test/' });
    expect(await rulesIn(it)).to.deep.equal([[], []]);
  });

  it('takes an open site off the one list that is named', async () => {
    const it = await startLocked({ groups: [NIGHT, { ...NIGHT, id: 'other' }] }, { now: NOON });
    await it.ask('site.unblock', { url: 'https://a.test/', groupId: 'other' });
    expect(await rulesIn(it)).to.deep.equal([['a.test'], []]);
  });

  it('keeps the other channels when it is given only an address', async () => {
    const it = await startLocked({});
    for (const name of ['@a', '@b']) await it.ask('channel.block', { names: [name] });
    for (const url of ['https://youtube.com/@a', WATCH]) await it.ask('site.unblock', { url });
    const actions = ['@a', '@b'].map((name) => it.action(`https://youtube.com/${name}`));
    expect(await Promise.all(actions)).to.deep.equal(['allow', 'block']);
  });

  it('is taken back by blocking the site again, with no second group', async () => {
    const it = await startLocked({ groups: [{ id: 'blocked', rules: ['a.test'] }] });
    await it.ask('site.unblock', { url: 'https://m.a.test/' });
    await it.ask('site.block', { host: 'm.a.test' });
    expect(await rulesIn(it)).to.deep.equal([['a.test', 'm.a.test']]);
  });

  it('changes nothing where the page would stay stopped', async () => {
    const it = await startLocked({ groups: [{ rules: ['a.test'] }] });
    await it.ask('focus.start', { minutes: 5, only: ['b.test'] });
    expect(await it.refusal('site.unblock', { url: 'https://a.test/' })).to.match(/not one of your focus sites/);
    expect(await rulesIn(it)).to.deep.equal([['a.test']]);
  });
});

describe('the break that a page is offered', () => {
  const offered = async (it) =>
    (await it.fromBlockPage('stop.get', { url: 'https://a.test/', arriving: false, count: false })).breakFrom;
  const ALL_DAY = ['one', 'two'].map((id) => ({ id, name: id, rules: ['a.test'] }));

  it('is from every group that stops it, and counts once', async () => {
    const it = await startLocked({ groups: [...ALL_DAY, NIGHT], breaks: { minutes: 5, perDay: 2 } }, { now: NOON });
    const groupIds = (await offered(it)).map(({ id }) => id);
    await it.ask('break.start', { minutes: 5, groupIds });
    expect([groupIds, await it.action(), await offered(it)]).to.deep.equal([['one', 'two'], 'allow', []]);
    expect(await it.ask('break.allowance')).to.include({ taken: 1, left: 1 });
  });

  it('tells how long it would wait, and the test of the address names each of its groups', async () => {
    const it = await startLocked({ groups: [...ALL_DAY, NIGHT], lock: { delayMinutes: 30 } }, { now: NOON });
    const { group, alsoStoppedBy } = await it.ask('verdict.explain', { url: 'a.test' });
    expect([group, alsoStoppedBy]).to.deep.equal(['one', ['two']]);
    const { waitMs } = await it.ask('break.allowance');
    const { pendingUntil } = await it.ask('break.start', { minutes: 5 });
    expect(new Date(pendingUntil).getTime()).to.equal(Number(NOON) + waitMs);
  });

  it('is refused whole if one of its groups allows none', async () => {
    const groups = [ALL_DAY[0], { ...ALL_DAY[1], breakable: false }];
    const it = await startLocked({ groups, breaks: { minutes: 5 } });
    expect(await it.refusal('break.start', { minutes: 5, groupIds: ['one', 'two'] })).to.match(/cannot free “two”/);
    expect([await offered(it), (await it.ask('break.allowance')).taken]).to.deep.equal([[], 0]);
  });

  it('waits until a group is about to apply', async () => {
    const it = await startLocked({ groups: [NIGHT] }, { now: NOON });
    expect(await offered(it)).to.deep.equal([]);
    await it.wait(9.5 * 60);
    expect(await offered(it)).to.deep.equal([{ id: 'night', name: 'Night' }]);
  });

  it('is counted past the allowance when no lock holds it back', async () => {
    const it = await startLocked({ groups: ALL_DAY, breaks: { minutes: 5, perDay: 2 } });
    for (const minutes of [5, 15, 5]) await it.ask('break.start', { minutes });
    expect(await it.ask('break.allowance')).to.include({ taken: 3, perDay: 2, left: 0, isLocked: false });
  });
});
