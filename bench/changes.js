// What the kills interrupt. A change is a message, with what Offramp must hold after it.
import { DAY } from '../src/core/time/local-clock.ts';
import { documentOf } from '../test/support/rig.js';

const listOf = (tag, length) => Array.from({ length }, (_, n) => `${tag}-site-${n}.test`);

/** `previous` is the newest restore point, which a change of tasks alone does not make. */
const withSettings = (held, settings) => ({ ...held, settings, previous: held.settings });
const withGroups = (held, groups) => withSettings(held, { ...held.settings, groups });

const edit = (fields) => ({ type: 'settings.edit', edits: [fields] });
const importOf = (text, mode) => ({ type: 'settings.import', text, mode });

function settingsOf(tag, size) {
  const groups = [
    { id: 'long', rules: listOf(`long-${tag}`, size) },
    { id: 'short', rules: listOf(`short-${tag}`, 3) },
  ];
  return { groups, tasks: [{ text: `Task ${tag}` }] };
}

export function changeRule(held, tag) {
  const [{ id, rules }, ...others] = held.settings.groups;
  const added = `${tag}.test`;
  return {
    message: edit({ kind: 'group.change', id, add: [added], remove: [rules[0]] }),
    after: withGroups(held, [{ id, rules: [...rules.slice(1), added] }, ...others]),
  };
}

function addTask(held, tag) {
  const tasks = [...held.settings.tasks, { text: tag }];
  return { message: { type: 'task.add', text: tag }, after: { ...held, settings: { ...held.settings, tasks } } };
}

function undo(held, tag, size, pointId) {
  return { message: { type: 'restore.apply', id: pointId }, after: withSettings(held, held.previous) };
}

function replaceSettings(held, tag, size) {
  const settings = settingsOf(tag, size);
  return { message: importOf(documentOf(settings), 'replace'), after: withSettings(held, settings) };
}

function mergeList(held, tag, size) {
  const group = { id: 'long', rules: listOf(tag, size) };
  return {
    message: importOf(documentOf({ groups: [group] }), 'merge'),
    after: withGroups(held, held.settings.groups.with(0, group)),
  };
}

export function restoreBackup(held, tag, size) {
  const settings = settingsOf(tag, size);
  const dayOf = (ago) => new Date(Date.now() - ago * DAY).toISOString().slice(0, 10);
  const stats = [5, 4, 3].map((ago) => [dayOf(ago), [[`${tag}.test`, 60_000 * ago, 12_000, 3, 1]]]);
  const saved = [{ url: `https://${tag}.test/article`, at: Date.now() }];
  return {
    message: importOf(documentOf({ ...settings, backup: { stats, saved } }), 'replace'),
    after: { ...withSettings(held, settings), stats, saved },
  };
}

export const SAVES = [changeRule, changeRule, addTask, undo];
export const IMPORTS = [replaceSettings, mergeList, restoreBackup];

/** What Offramp says that it holds, in the form of a change's `after`. */
export async function heldBy(rig) {
  const { groups, tasks, backup } = JSON.parse(await rig.ask('settings.export', { withHistory: true }));
  return {
    settings: { groups: groups.map(({ id, rules }) => ({ id, rules })), tasks: tasks.map(({ text }) => ({ text })) },
    stats: backup.stats.filter(([, tally]) => tally.length),
    saved: backup.saved,
  };
}
