// A browser's whole tree of processes, as Linux reports it.
import fs from 'node:fs';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { sum } from './figures.js';

const TICK_MS = 10;

/** Empty if the process has just ended. */
function read(pid, file) {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes(error.code)) return '';
    throw error;
  }
}

/** The fields after the name, which may itself hold spaces. */
function statOf(pid) {
  const fields = read(pid, 'stat')
    .replace(/^.*\) /s, '')
    .split(' ');
  const ms = (from) => sum(fields.slice(from, from + 2).map(Number)) * TICK_MS;
  return { pid, state: fields[0], parent: Number(fields[1]), ownMs: ms(11), endedMs: ms(13) };
}

function treeOf({ browser }) {
  if (process.platform !== 'linux') throw new Error('This benchmark reads /proc, and so runs on Linux only.');
  const all = fs.readdirSync('/proc').map(Number).filter(Boolean).map(statOf);
  const tree = all.filter(({ pid }) => pid === browser.process().pid);
  for (const { pid } of tree) tree.push(...all.filter(({ parent }) => parent === pid));
  return tree;
}

export const KINDS = ['main process', 'extensions’ process', 'pages’ processes', 'other processes'];

/** An index into `KINDS`. Chromium tells by its arguments, and Firefox by its name. */
function kindOf(pid) {
  const title = read(pid, 'comm') + read(pid, 'cmdline');
  if (/^WebExtensions|--extension-process/.test(title)) return 1;
  return /^(Isolated |Web Content)|--type=renderer/.test(title) ? 2 : 3;
}

/** Processor time so far for each of `KINDS`. A process that has ended is taken for a page's. */
export function processorMsByKind(rig) {
  const times = KINDS.map(() => 0);
  for (const [n, { pid, ownMs, endedMs }] of treeOf(rig).entries()) {
    times[n && kindOf(pid)] += ownMs;
    times[2] += endedMs;
  }
  return times;
}

export const processorMs = (rig) => sum(processorMsByKind(rig));

export const countProcesses = (rig) => treeOf(rig).length;

/** The proportional set size, which counts a shared page once. */
export const memoryMb = (rig) =>
  sum(treeOf(rig).map(({ pid }) => Number(/^Pss:\s+(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0))) * 0.001024;

/** Waits until a browser has used under a fifth of a core for a second, or for at most 20 seconds. */
export async function atRest(rig) {
  for (let tries = 0, before = -Infinity, now; tries < 20 && (now = processorMs(rig)) - before > 200; tries++) {
    before = now;
    await letPass(1);
  }
}

/** Waits, for at most a fifth of a second, until nothing else on the machine has wanted to run for a few moments. */
export async function lull() {
  const running = () => parseInt(fs.readFileSync('/proc/loadavg', 'utf8').split(' ')[3]);
  for (let calm = 0, end = performance.now() + 200; calm < 5 && performance.now() < end; await letPass(0.002))
    calm = running() > 1 ? 0 : calm + 1;
}

/** Finds the processes now, so that the function it returns strikes at once. */
export function killerOf(rig) {
  const tree = treeOf(rig);
  return async () => {
    // The driver starts a browser as the leader of a process group.
    process.kill(-tree[0].pid, 'SIGKILL');
    await until(() => tree.every(({ pid }) => ['', 'Z'].includes(statOf(pid).state)));
  };
}
