import { BROWSERS, Rig } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { print, sum } from './figures.js';
import { atRest, countProcesses, KINDS, memoryMb, processorMs, processorMsByKind } from './processes.js';
import { domains, numberFrom, SilentRig, UNWATCHED } from './setup.js';

const SITES = domains(20);
const PAGE = `<h1>Article</h1>${'<p>Some <a href="#">words</a> to lay out and paint.</p>'.repeat(50)}`;
const KEY_EVERY_SECONDS = 5;
/** A browser goes on collecting garbage in its new processes for a while. */
const SETTLE_SECONDS = 90;
/** A page reports every 5 s, so either reading may be that far behind. */
const SLACK_SECONDS = 6;

/** Returns the tab in front, and the processor time that opening them all took. */
async function openTabs(rig, count) {
  for (const site of SITES) rig.web.serve(site, PAGE);
  await atRest(rig);
  const before = processorMs(rig);
  let front;
  for (let n = 0; n < count; n++) front = await rig.open(`http://${SITES[n % SITES.length]}/${n}`);
  await atRest(rig);
  return { front, openingMs: processorMs(rig) - before };
}

async function countedSeconds(rig) {
  const { spent } = await rig.ask('usage.get');
  return sum(spent.map(([, { window }]) => window.ms)) / 1000;
}

async function compare(name, rigs, count, seconds) {
  const [, offramp] = rigs;
  await offramp.block(SITES, { budget: { minutes: 600, perMinutes: 10_080 } });
  const opened = await Promise.all(rigs.map((rig) => openTabs(rig, count)));
  const press = () => Promise.all(opened.map(({ front }) => front.keyboard.press('Shift')));
  await letPass(SETTLE_SECONDS).then(press);
  const countedBefore = await countedSeconds(offramp);
  const [start, before] = [performance.now(), rigs.map(processorMsByKind)];
  for (let n = 0; n < seconds; n += KEY_EVERY_SECONDS) await letPass(KEY_EVERY_SECONDS).then(press);
  const used = rigs.map((rig, n) => processorMsByKind(rig).map((ms, kind) => ms - before[n][kind]));
  const watched = (performance.now() - start) / 1000;
  const counted = (await countedSeconds(offramp)) - countedBefore;

  const both = (what, [none, own], unit) => print(what, `${Math.round(own)} against ${Math.round(none)}`, unit);
  const perMinute = (ms) => (ms * 60) / watched;
  print(`${count} tabs in ${name}, with a budget running, against no extension`, '');
  both(
    '  processor time to open a tab',
    opened.map(({ openingMs }) => openingMs / count),
    'ms',
  );
  both('  processor time in a minute of reading', used.map(sum).map(perMinute), 'ms');
  KINDS.forEach((kind, n) =>
    both(
      `    ${kind}`,
      used.map((times) => perMinute(times[n])),
      'ms',
    ),
  );
  both('  memory', rigs.map(memoryMb), 'MB');
  both('  processes', rigs.map(countProcesses));
  print(`  counted against the budget in ${watched.toFixed(1)} s`, counted, 's');
  if (!counted || Math.abs(counted - watched) > SLACK_SECONDS) throw new Error('The budget was miscounted.');

  // Less than has been counted.
  await offramp.block(SITES, { budget: { minutes: counted / 120, perMinutes: 10_080 } });
  await until(() => opened[1].front.evaluate(() => document.querySelector('offramp-cover') !== null), true, 60_000);
}

export async function tabs() {
  const [count, seconds] = [numberFrom('OFFRAMP_BENCH_TABS', 200), numberFrom('OFFRAMP_BENCH_SECONDS', 40)];
  for (const name of BROWSERS) {
    const rigs = [new Rig(name, { ...UNWATCHED, extension: null }), new SilentRig(name, UNWATCHED)];
    try {
      await Promise.all(rigs.map((rig) => rig.start()));
      await compare(name, rigs, count, seconds);
    } finally {
      await Promise.all(rigs.map((rig) => rig.stop()));
    }
  }
}
