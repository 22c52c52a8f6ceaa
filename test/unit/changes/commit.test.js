import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect } from 'chai';
import { SETTINGS } from '../../../src/background/state/keys.ts';
import { commit } from '../../../src/core/changes/commit.ts';
import { startBackground } from '../../support/background.js';
import { settingsOf } from '../../support/core.js';
import { startLocked } from '../../support/lock.js';
import { savedRecipe } from '../../support/recipe.js';

const DAY_MINUTES = 24 * 60;
const change = (id, fields) => ({ kind: 'group.change', id, ...fields });

describe('commit', () => {
  const GROUPS = [
    { id: 'a', rules: ['a.test'] },
    { id: 'away', rules: ['b.test'], action: 'redirect', redirectTo: 'https://wiki.test/' },
  ];
  const stateOf = (fields, hasPassword = false) => ({
    settings: settingsOf({ groups: GROUPS, ...fields }),
    pending: [],
    hasPassword,
  });
  const kinds = (state, edit) =>
    [{ from: 'person' }, { from: 'person', isProven: true }, { from: 'sync', part: 'group:a' }].map(
      (origin) => commit(state, { ...origin, change: { edits: [edit] } }, 0).kind,
    );
  const [TIGHTER, LOOSER] = [change('a', { add: ['c.test'] }), change('a', { remove: ['a.test'] })];

  for (const [what, state, edit, expected] of [
    ['a loosening with no lock', stateOf(), LOOSER, 'lands lands lands'],
    ['a tightening under every lock', stateOf({ lock: { delayMinutes: 5 } }, true), TIGHTER, 'lands lands lands'],
    ['a loosening under a wait', stateOf({ lock: { delayMinutes: 5 } }), LOOSER, 'waits waits waits'],
    ['a loosening under a password', stateOf({}, true), LOOSER, 'refused lands waits'],
    [
      'a loosening of a strict group',
      stateOf({ groups: [{ ...GROUPS[0], strict: true }] }),
      LOOSER,
      'refused refused waits',
    ],
    ['a new clash', stateOf(), change('a', { add: ['wiki.test'] }), 'refused refused lands'],
    [
      'a selector that is not alone',
      stateOf(),
      { kind: 'item.add', list: 'hide.custom', item: { rule: 'a.test', selector: 'a{}' } },
      'refused refused refused',
    ],
  ]) {
    it(`from a person, with proof, and from sync, of ${what}: ${expected}`, () => {
      const before = structuredClone(state);
      expect(kinds(state, edit).join(' ')).to.equal(expected);
      expect(state).to.deep.equal(before);
    });
  }
});

describe('an import with its history', () => {
  const backupOf = (name) => ({
    stats: [['2026-01-02', [[`${name}.test`, 1000, 0, 1, 0]]]],
    saved: [{ url: `https://${name}.test/`, at: 1 }],
    recipes: [savedRecipe(name)],
  });
  const OLD = { groups: [{ id: 'old', rules: ['old.test'] }], backup: backupOf('old') };
  const NEW = { groups: [{ id: 'new', rules: ['new.test'] }], backup: backupOf('new') };
  const partsOf = async ({ ask }) => {
    const { groups, backup } = JSON.parse(await ask('settings.export', { withHistory: true }));
    return [
      groups.map(({ id }) => id),
      backup.stats.flatMap(([, rows]) => rows.map(([site]) => site)),
      backup.saved.map(({ url }) => url),
      backup.recipes.map(({ recipe }) => recipe.title),
    ].join();
  };
  const allOf = (name) => `${name},${name}.test,https://${name}.test/,${name}`;
  const heldIn = ({ api }) => Object.keys(api.storage.local.items).filter((key) => key.startsWith('backup:'));

  async function waiting() {
    const it = await startLocked({ ...OLD, lock: { delayMinutes: 10 } });
    expect(await it.use(NEW)).to.have.property('pendingUntil');
    expect(await partsOf(it)).to.equal(allOf('old'));
    return it;
  }

  it('changes nothing if it is cancelled while it waits', async () => {
    const it = await waiting();
    await it.ask('pending.cancel', { id: (await it.pending())[0].id });
    await it.wait(11);
    expect([await partsOf(it), heldIn(it)]).to.deep.equal([allOf('old'), []]);
  });

  it('lands whole when its wait is over, after a restart', async () => {
    const it = await (await waiting()).restart();
    await it.wait(10);
    expect([await partsOf(it), heldIn(it)]).to.deep.equal([allOf('new'), []]);
  });

  it('lands whole or not at all, wherever its worker is stopped', async () => {
    const seen = new Set();
    for (let steps = 0; !seen.has('answered'); steps++) {
      const first = await startBackground();
      await first.use(OLD);
      first.stop();
      let left = Infinity;
      const doomed = await startBackground({ beside: first, lag: () => (left-- === 0 && doomed.stop(), 0) });
      left = steps;
      void doomed.use(NEW).then(() => seen.add('answered'));
      await nextTurn();
      seen.add(await partsOf(await startBackground({ beside: first })));
    }
    expect(seen).to.have.keys(allOf('old'), allOf('new'), 'answered');
  });
});

describe('changes that wait', () => {
  const GROUPS = [
    { id: 's', rules: ['s.test'], strict: true },
    { id: 'g', rules: ['g.test'], budget: { minutes: 5 } },
  ];
  const groupIn = async ({ ask }, id) => (await ask('settings.get')).groups.find((it) => it.id === id);

  it('do not bring back a site that was added and removed meanwhile', async () => {
    const it = await startLocked({ groups: GROUPS, lock: { delayMinutes: 10 } });
    await it.ask('settings.edit', { edits: [{ kind: 'group.remove', id: 's' }], wayOut: true });
    await it.ask('settings.edit', { edits: [change('g', { add: ['x.test'] })] });
    await it.ask('settings.edit', { edits: [change('g', { remove: ['x.test'] })] });
    await it.wait(10);
    await it.wait(3 * DAY_MINUTES);
    expect([await groupIn(it, 's'), (await groupIn(it, 'g')).rules]).to.deep.equal([undefined, ['g.test']]);
  });

  for (const wayOut of [false, true]) {
    it(`leave the later choice standing when it lands ${wayOut ? 'first' : 'last'}`, async () => {
      const it = await startLocked({ groups: GROUPS, lock: { delayMinutes: 10 } });
      const budget = (minutes) => change('g', { fields: { budget: { minutes } } });
      await it.ask('settings.edit', {
        edits: [budget(40), ...(wayOut ? [{ kind: 'group.remove', id: 's' }] : [])],
        wayOut,
      });
      await it.wait(1);
      await it.ask('settings.edit', { edits: [budget(20)] });
      for (const minutes of [9, 1, 3 * DAY_MINUTES]) await it.wait(minutes);
      expect([(await groupIn(it, 'g')).budget.minutes, await it.pending()]).to.deep.equal([20, []]);
    });
  }
});

describe('a redirect to a site that is stopped', () => {
  it('shows the block page, is named in a notice, and refuses no other edit', async () => {
    const { app, ask, fromBlockPage } = await startBackground();
    const groups = [
      { id: 'away', name: 'Away', rules: ['a.test'], action: 'redirect', redirectTo: 'https://wiki.test/' },
      { id: 'wiki', name: 'Reading', rules: ['wiki.test'] },
    ];
    await app.store.set(SETTINGS, settingsOf({ groups }));
    expect((await fromBlockPage('stop.get', { url: 'https://a.test/', arriving: true, count: true })).goTo).to.equal(
      null,
    );
    expect((await ask('status.get')).problems.join()).to.match(/“Away” redirects to wiki\.test.*“Reading”/);
    await ask('site.block', { host: 'b.test' });
    await ask('settings.edit', { edits: [change('wiki', { fields: { name: 'Other' } })] });
    await ask('site.unblock', { url: 'https://wiki.test/' });
    expect((await ask('status.get')).problems).to.deep.equal([]);
    await ask('restore.apply', { id: (await ask('restore.list'))[0].id });
    expect((await ask('status.get')).problems).to.have.length(1);
  });
});
