import { expect } from 'chai';
import fc from 'fast-check';
import { isEqual } from '../../../src/core/is-equal.ts';
import { partsOf } from '../../../src/core/sync/parts.ts';
import { checkAsync } from '../../support/property.js';
import { inStep } from '../../support/sync-devices.js';

const IDS = ['x', 'y', 'z'];
const START = {
  groups: IDS.slice(0, 2).map((id) => ({ id, rules: [`${id}1.test`, `${id}2.test`] })),
  tasks: [{ text: 'First' }],
  hide: { presets: ['first'] },
};

/** Every member of every set, as `set member`. */
function membersOf({ groups, tasks, hide, scroll }) {
  return new Set([
    ...groups.flatMap(({ id, rules, lists }) => [...rules, ...(lists ?? [])].map((it) => `${id} ${it}`)),
    ...tasks.map(({ text }) => `tasks ${text}`),
    ...hide.presets.map((it) => `presets ${it}`),
    ...scroll.walls.map(({ rule }) => `walls ${rule}`),
  ]);
}

const pickFrom = (list, n) => list[n % list.length];
const change = (id, rest) => ({ kind: 'group.change', id, ...rest });

/** Each makes an edit from the device, a group's id, a number, and a name that is seldom used twice. */
const EDITS = {
  addSite: (it, id, n, name) =>
    it.group(id) ? change(id, { add: [name] }) : { kind: 'group.add', group: { id, rules: [name] }, index: n % 3 },
  removeSite: (it, id, n) => change(id, { remove: [pickFrom(it.group(id)?.rules ?? [], n) ?? 'none.test'] }),
  addException: (it, id, n, name) => change(id, { add: [`!${name}.${id}1.test`] }),
  reverseSites: (it, id) => change(id, { order: it.group(id)?.rules.toReversed() }),
  subscribe: (it, id, n, name) =>
    change(id, { fields: { lists: [...(it.group(id)?.lists ?? []), `https://${name}/`] } }),
  setField: (it, id, n, name) =>
    change(id, {
      fields: pickFrom([{ name }, { action: 'fade' }, { action: 'block' }, { budget: { minutes: n } }], n),
    }),
  setWords: (it, id, n, name) => change(id, { fields: { words: n % 3 ? { block: [name] } : null } }),
  removeGroup: (it, id) => ({ kind: 'group.remove', id }),
  reverseGroups: (it) => ({ kind: 'groups.replace', groups: it.settings.groups.toReversed() }),
  addTask: (it, id, n, text) => ({ kind: 'item.add', list: 'tasks', item: { text }, index: n % 4 }),
  tick: (it, id, n) => ({ kind: 'task.tick', text: pickFrom(it.settings.tasks, n)?.text ?? '', done: n % 3 > 0 }),
  removeTask: (it, id, n) => ({ kind: 'item.remove', list: 'tasks', item: pickFrom(it.settings.tasks, n) }),
  hide: (it, id, n, item) => ({ kind: 'item.add', list: 'hide.presets', item }),
  show: (it, id, n) => ({ kind: 'item.remove', list: 'hide.presets', item: pickFrom(it.settings.hide.presets, n) }),
  wall: (it, id, n, rule) => ({ kind: 'item.add', list: 'scroll.walls', item: { rule, screens: 1 + n } }),
  alert: (it, id, n) => ({ kind: 'set', section: 'scroll', fields: { alertSeconds: 10 + n } }),
  lock: (it, id, n) => ({ kind: 'set', section: 'lock', fields: { delayMinutes: n % 3 ? 10 : 0 } }),
};

const some = (n) => (key, place) => n % 3 === 0 || (n >> (place % 7)) & 1;
const EVENTS = {
  send: (it, n) => it.send(some(n)),
  fetch: (it, n) => (it.fetch(some(n)), it.exchange()),
  sync: (it) => (it.send(), it.fetch(), it.exchange(), it.send()),
  wait: (it, n) => (it.account.now += n * 10_000),
  restart: (it) => it.restart(),
  crash: (it) => (it.exchange(true), it.restart()),
};

const weighted = (names, heavy) => fc.constantFrom(...names, ...heavy.split(' '));
const anyStep = fc.tuple(
  fc.nat(5),
  fc.oneof(
    weighted(Object.keys(EDITS), 'addSite addSite addSite removeSite addTask'),
    weighted(Object.keys(EVENTS), 'sync sync fetch cancel'),
  ),
  fc.constantFrom(...IDS),
  fc.nat(127),
);
const anySteps = fc.array(anyStep, { maxLength: 50, size: 'max' });
const anySkew = fc.constantFrom(0, 0, 0, 90_000, -90_000, 86_400_000);

function run(skews, isLocked, steps) {
  const [account, ...devices] = inStep({ ...START, lock: { delayMinutes: isLocked ? 10 : 0 } }, skews.length);
  devices.forEach((it, place) => (it.skew = skews[place]));
  // What people added, removed and added twice, and the devices on which one turned down a held arrival.
  const [added, removed, twice, cancelled] = [membersOf(devices[0].settings), new Set(), new Set(), new Set()];
  const heldOn = ({ here }) => here.pending.flatMap(({ syncPart }) => syncPart ?? []);
  /** An edit that chooses what the settings already say turns a held arrival down, as cancelling does. */
  const noteCancelled = (it, act) => {
    const [held, before] = [heldOn(it), partsOf(it.settings)];
    act();
    const isDropped = (part) => !heldOn(it).includes(part) && isEqual(before.get(part), partsOf(it.settings).get(part));
    if (held.some(isDropped)) cancelled.add(it);
  };
  const byPerson = (it, act) => {
    const before = membersOf(it.settings);
    noteCancelled(it, act);
    const after = membersOf(it.settings);
    for (const member of after) if (!before.has(member)) (added.has(member) ? twice : added).add(member);
    for (const member of before) if (!after.has(member)) removed.add(member);
  };
  // A held arrival that lands is no person's edit, and must not excuse a loss.
  const release = (it) => {
    const hasOwn = it.here.pending.some(({ syncPart, until }) => !syncPart && until <= it.now);
    if (hasOwn) byPerson(it, () => it.release());
    else it.release();
  };
  /** Under a lock, an exchange takes no site and no hidden part away. */
  const guarded = (it, act) => {
    const before = it.settings;
    act();
    if (!before.lock.delayMinutes) return;
    const after = membersOf(it.settings);
    for (const member of membersOf(before)) if (!/^tasks|!/.test(member)) expect(after).to.include(member);
  };

  for (const [turn, [who, kind, id, n]] of steps.entries()) {
    const it = pickFrom(devices, who);
    release(it);
    if (kind === 'cancel') noteCancelled(it, () => n % 2 && it.cancel());
    else if (kind in EVENTS) guarded(it, () => EVENTS[kind](it, n));
    else {
      byPerson(it, () => it.edit(EDITS[kind](it, id, n, n % 5 ? `n${turn}.test` : 'again.test')));
      if (n % 4) guarded(it, () => it.exchange());
    }
  }
  account.settle();
  for (let round = 0; devices.some(({ here }) => here.pending.length); round++) {
    expect(round, 'waits until nothing is held').to.be.below(8);
    account.now += 600_000;
    devices.forEach(release);
    account.settle();
  }
  const late = account.join();
  account.settle();
  return { devices: [late, ...devices.filter((it) => !cancelled.has(it))], added, removed, twice };
}

describe('sync between several devices', () => {
  for (const count of [2, 3]) {
    it(`brings ${count} to the same settings and loses nothing, whatever the edits, delays, locks and restarts`, function () {
      this.timeout(0);
      const anySkews = fc.array(anySkew, { minLength: count, maxLength: count });
      return checkAsync(
        anySkews,
        fc.boolean(),
        anySteps,
        async (skews, isLocked, steps) => {
          const { devices, added, removed, twice } = run(skews, isLocked, steps);
          const [first, ...others] = devices.map(({ settings }) => JSON.parse(JSON.stringify(settings)));
          for (const settings of others) expect(settings).to.deep.equal(first);
          for (const { state } of devices) expect([state.refused, state.tooLarge]).to.deep.equal([[], []]);
          // A group that two devices made apart may have moved to an id of its own.
          const members = new Set([...membersOf(first)].map((it) => it.replace(/^(\w)(-\w{4})+ /, '$1 ')));
          const lostGroup = (member) =>
            steps.some(([, kind, id]) => kind === 'removeGroup' && member.startsWith(`${id} `));
          // An exception that the lock was holding goes with its group.
          const mayGo = (member) => removed.has(member) || (member.includes('!') && lostGroup(member));
          for (const member of added) if (!mayGo(member)) expect(members).to.include(member);
          // An edit can bring back a group that was removed meanwhile, and a tick can bring back a task.
          const wasTicked = (member) => member.startsWith('tasks') && steps.some(([, kind]) => kind === 'tick');
          const mayReturn = (member) => twice.has(member) || lostGroup(member) || wasTicked(member);
          for (const member of removed) if (!mayReturn(member)) expect(membersOf(first)).not.to.include(member);
        },
        { share: 0.4 },
      );
    });
  }
});
