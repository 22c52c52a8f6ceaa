import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { enforce } from '../../../src/background/enforce.ts';
import { drawerHolds, drawerOf, drawersOf, namesIn, outlineOf } from '../../../src/core/rules/excerpt.ts';
import { verdict } from '../../../src/core/blocking/verdict.ts';
import { groupName } from '../../../src/core/schema/group-name.ts';
import { startBackground } from '../../support/background.js';
import { anyRules, anyUrl, settingsOf, usageOf } from '../../support/core.js';
import { fakeArea } from '../../support/fake-safari.js';
import { check } from '../../support/property.js';
import { until } from '../../support/until.js';

const LIST = 'https://lists.test/a';
const domains = (name, length = 16_000) => Array.from({ length }, (_, n) => `${name}-${n}.example.test`);

describe('a list’s outline and drawers', () => {
  const anyPlain = fc.subarray(['x.org', 'youtube.com', 'accounts.youtube.com', 'archive.org', 'm.a.com', 'a.com']);
  const anyList = fc.tuple(anyPlain, anyRules).map((parts) => parts.flat());
  const anyAddress = fc.oneof(
    anyUrl,
    anyUrl.map((url) => `https://web.archive.org/web/2020/${url}`),
    fc.constantFrom('https://accounts.youtube.com/', 'https://m-a-com.translate.goog/x', 'https://M.A.com./', 'about:'),
  );

  it('decide any address as the whole list does, and give its group the same name', () => {
    check(anyList, anyAddress, fc.integer({ min: 1, max: 5 }), (rules, url, count) => {
      const drawers = drawersOf(rules, count);
      const found = namesIn(url).filter((name) => drawerHolds(drawers[drawerOf(name, count)], name));
      const excerpt = outlineOf(rules).concat(found);
      const decide = (list) => verdict(settingsOf({ groups: [{ id: 'g', rules: list }] }), usageOf(), url, 0);
      expect(decide(excerpt)).to.deep.equal(decide(rules));
      expect(groupName({ name: '', rules: excerpt })).to.equal(groupName({ name: '', rules }));
    });
  });

  it('file a name where stored indexes have it', () => {
    // FNV-1a of “foobar” is 0xbf9cf968.
    expect(drawerOf('foobar', 250)).to.equal(0xbf9cf9 % 250);
  });
});

describe('the index of a long list', () => {
  const realFetch = globalThis.fetch;
  after(() => (globalThis.fetch = realFetch));

  /** Workers that follow one another on the same storage. `read` and `written` are the last one's keys. */
  function device() {
    const [local, session] = [fakeArea(), fakeArea()];
    return async () => {
      const [read, written] = [[], []];
      const watched = {
        ...local,
        get: (keys) => (read.push(...keys), local.get(keys)),
        set: (items) => (written.push(...Object.keys(items)), local.set(items)),
      };
      const worker = await startBackground({
        extend: (it) => ({ ...it, local: watched, session, requests: { ...it.requests, replaceLasting: nextTurn } }),
      });
      const settle = async () => {
        await enforce(worker.app);
        for (const timer of worker.timers) if (worker.timers.delete(timer)) timer.run();
        await nextTurn();
      };
      const action = async (host) => (await worker.ask('verdict.get', { url: `https://${host}/` })).action;
      const readsLists = () => read.some((key) => /\/\d+$/.test(key));
      return { ...worker, items: local.items, written, settle, action, readsLists };
    };
  }

  async function indexed(groups) {
    const wake = device();
    const first = await wake();
    await first.use({ groups, tasks: [{ text: 'Write' }] });
    if (groups.some(({ lists }) => lists)) await until(async () => (await first.ask('lists.get'))[0]);
    await first.settle();
    return wake;
  }

  const indexKeys = ({ items }) => Object.keys(items).filter((key) => key.startsWith('index:'));

  it('answers a page, its use and the block page without the lists, own or subscribed', async () => {
    globalThis.fetch = async () => new Response(domains('listed').join('\n'));
    const wake = await indexed([
      { id: 'own', rules: [...domains('own'), '!own-9.example.test/free'], lists: [LIST] },
      { id: 'timed', rules: ['x.test', 'timed.test'], budget: { minutes: 1 } },
    ]);
    const { action, api, fromPage, fromBlockPage, readsLists } = await wake();
    const hosts = ['m.own-9.example.test', 'own-9.example.test/free', 'listed-15999.example.test', 'example.test'];
    expect(await Promise.all(hosts.map(action))).to.deep.equal(['block', 'allow', 'block', 'allow']);
    const url = 'https://timed.test/';
    api.webNavigation.onCommitted.fire({ tabId: 1, frameId: 0, url });
    const use = { url, timed: true, activeMs: 5000, scrollMs: 1000 };
    expect(await fromPage(url, 'page.state', { use, isNew: true })).to.include({ leftMs: 55_000 });
    const view = await fromBlockPage('stop.get', { url: 'https://own-7.example.test/', arriving: true, count: true });
    expect(view).to.containSubset({ action: 'block', group: 'own-0.example.test', tasks: [{ text: 'Write' }] });
    await nextTurn();
    expect(readsLists()).to.equal(false);
  });

  it('is never what a change starts from', async () => {
    const { action, ask } = await (await indexed([{ id: 'g', rules: domains('a') }]))();
    await action('a-5.example.test');
    await ask('task.add', { text: 'Read' });
    expect((await ask('settings.get')).groups[0].rules).to.deep.equal(domains('a'));
  });

  it('is passed over once the list has changed, until it is made again', async () => {
    const wake = await indexed([{ id: 'g', rules: domains('a') }]);
    await (await wake()).use({ groups: [{ id: 'g', rules: domains('b') }] });
    for (const isStale of [true, false]) {
      const { action, readsLists, settle } = await wake();
      expect([await action('a-5.example.test'), await action('b-5.example.test')]).to.deep.equal(['allow', 'block']);
      expect(readsLists()).to.equal(isStale);
      await settle();
    }
  });

  for (const [what, pattern] of Object.entries({ drawers: /^index:.+:\d+$/, outline: /:settings$/, entry: /es$/ })) {
    it(`costs nothing but time, and raises no notice, with its ${what} damaged`, async () => {
      const wake = await indexed([{ id: 'g', rules: domains('a') }]);
      const { action, ask, items, readsLists } = await wake();
      for (const key of Object.keys(items)) if (key.startsWith('index') && pattern.test(key)) items[key] = 'torn';
      expect([await action('a-5.example.test'), readsLists()]).to.deep.equal(['block', true]);
      expect((await ask('status.get')).aside).to.deep.equal([]);
    });
  }

  it('keeps its drawers through a change that leaves the lists alone', async () => {
    const wake = await indexed([{ id: 'g', rules: domains('a') }]);
    const { ask, settle, written } = await wake();
    await ask('task.add', { text: 'Read' });
    await settle();
    await settle();
    expect(written.filter((key) => key.startsWith('index'))).to.have.members(['index:settings', 'indexes']);
    const { action, readsLists } = await wake();
    expect([await action('a-5.example.test'), readsLists()]).to.deep.equal(['block', false]);
  });

  it('shrinks and goes with its list', async () => {
    const worker = await (await indexed([{ id: 'g', rules: domains('a', 24_000) }]))();
    const counts = [indexKeys(worker).length];
    for (const length of [16_000, 10]) {
      await worker.use({ groups: [{ id: 'g', rules: domains('a', length) }] });
      await worker.settle();
      counts.push(indexKeys(worker).length);
    }
    expect(counts).to.deep.equal([7, 5, 0]);
  });
});
