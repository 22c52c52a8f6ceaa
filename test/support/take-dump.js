/**
 * Runs a released build in Chromium, gives it everything that it can store, and writes its storage to a fixture:
 * `node --import=tsx/esm test/support/take-dump.js COMMIT`. A dump is never edited, so an existing one is refused.
 */
import fs from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { afterWait, dumpFileOf } from './dumps.js';
import { gets, isStopped } from './page.js';
import { savedRecipe } from './recipe.js';
import { releasedBuildOf, RELEASES } from './released.js';
import { Rig } from './rig.js';
import { budgetOf, letPass } from './time.js';
import { until } from './until.js';

const LIST = 'https://lists.test/hosts';
const PASSWORD = 'correct horse';
const DAY = 86_400_000;
const hosts = (name, length) => Array.from({ length }, (_, n) => `${name}-${n}.test`);
const dayOf = (daysAgo) => new Date(Date.now() - daysAgo * DAY).toISOString().slice(0, 10);

const SETTINGS = {
  groups: [
    { id: 'plain', name: 'Café ☕', rules: ['a.test', '!a.test/docs # for work'], message: 'Go outside', embeds: true },
    {
      id: 'pause',
      rules: ['pause.test', 'passed.test'],
      action: 'pause',
      pause: { seconds: 0, passMinutes: 5, passesPerDay: 1 },
    },
    { id: 'video', rules: ['video.test'], budget: { minutes: 30 }, sitting: { minutes: 10, restMinutes: 30 } },
    { id: 'spent', rules: ['spent.test'], ...budgetOf(2) },
    { id: 'news', name: 'News', rules: ['news.test'], action: 'redirect', redirectTo: 'https://ok.test/' },
    {
      id: 'off',
      enabled: false,
      rules: ['off.test'],
      schedule: [{ days: ['mon'], from: '09:00', to: '24:00' }],
      freeTime: [{ days: ['sun'], from: '22:00', to: '01:00' }],
    },
  ],
  tasks: [{ text: 'Walk', done: true }, { text: 'Write' }],
  scroll: { alertSeconds: 90, ignore: ['docs.test'], walls: [{ rule: 'feed.test', screens: 5 }] },
  hide: { presets: ['youtube.shorts'], custom: [{ rule: 'feed.test/$', selector: '#feed' }] },
  recipes: { auto: true, ignore: ['cook.test'] },
  later: { kept: true },
};
const LONG = { id: 'long', name: 'Long', rules: [...hosts('long', 19_998), '!long-7.test/open', 'path.test/feed'] };
/** The first release has none of these fields. */
const NEWER_GROUPS = [
  { id: 'subscribed', rules: ['!listed-7.test'], lists: [LIST] },
  { id: 'words', rules: ['words.test'], words: { block: ['speed run'], allow: ['lecture'], titleOnly: false } },
  { id: 'channels', rules: ['youtube.com'], channels: { block: ['@name'] } },
  { id: 'referrers', rules: ['linked.test'], referrers: { block: ['links.test'], allow: ['search.test'] } },
  { id: 'windows', rules: ['private.test'], windows: 'private' },
  { id: 'strict', rules: ['/^https://digits\\.test/\\d+$/'], strict: true, breakable: false },
  {
    id: 'rollover',
    rules: ['rollover.test'],
    budget: { minutes: 30, rollover: true, startsAt: '04:00', shared: true },
    countdown: true,
  },
  { id: 'break', rules: ['break.test'] },
];
/** A pass is not stored, so `passed.test` is left out. */
const ADDRESSES = [
  'a.test/ a.test/docs pause.test/ video.test/ spent.test/ news.test/ off.test/ open.test/',
  'long-0.test/ m.long-9999.test/x long-19997.test/ long-19998.test/ long-7.test/ long-7.test/open path.test/ path.test/feed',
  'listed-0.test/ listed-7.test/ listed-19999.test/ listed-20000.test/ digits.test/12 digits.test/x',
  'words.test/ linked.test/ private.test/ rollover.test/ break.test/',
].flatMap((line) => line.split(' ').map((address) => `https://${address}`));

const edit = (rig, ...edits) => rig.ask('settings.edit', { edits });

async function fillSettings(rig, isFirst) {
  rig.web.serve('lists.test/hosts', {
    headers: { 'content-type': 'text/plain', etag: '"1"' },
    raw: hosts('listed', 20_000).join('\n'),
  });
  await rig.use({
    ...SETTINGS,
    ...(!isFirst && { groups: [...SETTINGS.groups, ...NEWER_GROUPS], breaks: { minutes: 60, perDay: 2 } }),
    backup: {
      stats: [3, 200].map((daysAgo) => [dayOf(daysAgo), [['a.test', 60_000, 12_000, 3, 1]]]),
      saved: [{ url: 'https://a.test/article', at: Date.now() - DAY }],
      ...(!isFirst && { recipes: [savedRecipe('Bread'), savedRecipe('Crêpes')] }),
    },
  });
  await edit(rig, { kind: 'group.add', group: LONG });
  await edit(rig, { kind: 'group.change', id: 'plain', add: ['b.test'] });
  if (isFirst) return;
  await rig.ask('lists.refresh');
  await rig.ask('cooking.units', { units: 'metric' });
}

async function browse(rig) {
  await isStopped(await rig.visit('http://a.test/'));
  const paused = await rig.visit('http://passed.test/');
  await isStopped(paused);
  await paused.evaluate(() => chrome.runtime.sendMessage({ type: 'pass.take', url: 'http://passed.test/' }));
  await rig.open('http://video.test/');
  await letPass(3);
  await gets(await rig.open('http://spent.test/'), 'offramp-cover');
  await rig.closeTabs();
  await rig.ask('focus.start', { minutes: 45 });
  await rig.ask('focus.end');
  await rig.ask('saved.add', { url: 'https://news.test/story' });
}

async function lock(rig, isFirst) {
  await edit(rig, { kind: 'set', section: 'lock', fields: { delayMinutes: 600 } });
  const { pendingUntil } = await rig.use(afterWait(await rig.ask('settings.get')));
  if (!pendingUntil) throw new Error('The lock did not hold the change.');
  if (isFirst) return;
  await rig.ask('break.start', { minutes: 60, groupId: 'break' });
  await rig.ask('lock.setPassword', { password: PASSWORD });
}

/** Sync and indexes are written some seconds after a change. */
async function comeToRest(rig) {
  let [last, since] = [];
  const isAtRest = async () => {
    const now = (await rig.stored()) + (await rig.stored('sync'));
    if (now !== last) [last, since] = [now, Date.now()];
    return Date.now() - since > 7000;
  };
  await until(isAtRest, true, 60_000);
}

async function dumpFrom(rig, isFirst) {
  const expected = {
    settings: await rig.ask('settings.get'),
    backup: JSON.parse(await rig.ask('settings.export', { withHistory: true })),
    restorePoints: await rig.ask('restore.list'),
    pending: (await rig.ask('status.get')).pending,
    verdicts: await Promise.all(ADDRESSES.map(async (url) => [url, (await rig.ask('verdict.get', { url })).action])),
    ...(!isFirst && { password: PASSWORD, lists: await rig.ask('lists.get') }),
  };
  const [local, sync] = [JSON.parse(await rig.stored()), JSON.parse(await rig.stored('sync'))];
  return { takenAt: Date.now(), local, sync, expected };
}

const [commit] = process.argv.slice(2);
if (!RELEASES.includes(commit)) throw new Error(`Name one of the releases in released.js: ${RELEASES.join(', ')}.`);
const isFirst = commit === RELEASES[0];
const rig = new Rig('chromium', { extension: await releasedBuildOf('chromium', commit), env: { TZ: 'UTC' } });
try {
  await rig.start();
  await fillSettings(rig, isFirst);
  await browse(rig);
  await lock(rig, isFirst);
  await rig.ask('sync.set', { on: true });
  await comeToRest(rig);
  const dump = JSON.stringify(await dumpFrom(rig, isFirst));
  await fs.writeFile(dumpFileOf(commit), gzipSync(dump, { level: 9 }), { flag: 'wx' });
} finally {
  await rig.stop();
}
