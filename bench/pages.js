import fs from 'node:fs/promises';
import path from 'node:path';
import { BROWSERS, buildOf, Rig } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { startBareScript } from './bare.js';
import { inTurn, median, print, ratioOf, samplesOf, sum } from './figures.js';
import { atRest } from './processes.js';
import { quiet, SilentRig } from './setup.js';

const SCRIPTS = ['js/page.js', 'js/probe.js'];
const ROUNDS = 30;
const WATCHED_SECONDS = 45;
const PLACES = [
  ['on a site’s first page, in a new process', (n) => `http://page-${n}.test/`],
  ['on its later pages', (n) => `http://page.test/${n}`],
];

/** The processor time to compile and run the scripts, from Chromium's trace. */
async function tracedTime(page, files, act) {
  await page.tracing.start({ categories: ['devtools.timeline'] });
  await act();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  const runs = traceEvents.filter(
    ({ name, args }) => name === 'EvaluateScript' && files.some((file) => args.data?.url?.endsWith(file)),
  );
  if (runs.length !== files.length) throw new Error(`The trace shows ${runs.length} of the scripts.`);
  return runs.reduce((ms, { tdur, dur }) => ms + (tdur ?? dur), 0) / 1000;
}

/** Firefox has no such trace. Its copy of each extension has a script before and after, which read the clock. */
async function clockedTime(page, url) {
  await page.goto(url);
  return Number(await until(() => page.evaluate(() => document.documentElement.dataset.ms)));
}

async function addClocks(folder) {
  const file = path.join(folder, 'manifest.json');
  const manifest = JSON.parse(await fs.readFile(file, 'utf8'));
  const [scripts] = manifest.content_scripts;
  scripts.js = ['before.js', ...scripts.js, 'after.js'];
  await fs.writeFile(file, JSON.stringify(manifest));
  await fs.writeFile(path.join(folder, 'before.js'), 'var from = performance.now();');
  await fs.writeFile(
    path.join(folder, 'after.js'),
    'var ms = performance.now() - from; document.documentElement.dataset.ms = ms;',
  );
}

async function compare(name) {
  const isTraced = name === 'chromium';
  const options = isTraced ? {} : { prepare: addClocks, prefs: { 'privacy.reduceTimerPrecision': false } };
  const rigs = [await startBareScript(name, 'bare.js', options), await new SilentRig(name, options).start()];
  const tabs = await Promise.all(rigs.map((rig) => rig.browser.newPage()));
  await Promise.all(rigs.map(atRest));
  for (const [where, urlOf] of PLACES) {
    const measures = [['bare.js'], SCRIPTS].map((files, index) => async (n) => {
      const [page, url] = [tabs[index], urlOf(n)];
      await quiet();
      return isTraced ? tracedTime(page, files, () => page.goto(url)) : clockedTime(page, url);
    });
    const [least, own] = await samplesOf(ROUNDS, measures);
    print(`In ${name}, ${where}`, median(own), 'ms');
    print('  a script of two listeners there', median(least), 'ms');
    print('  against that', ratioOf(own, least));
  }
  if (isTraced) {
    const [, page] = tabs;
    const use = () => page.keyboard.press('Shift').then(() => letPass(0.3));
    const follow = (n) => page.goto(`http://used-${n}.test/`).then(() => tracedTime(page, ['js/controller.js'], use));
    print('  the controller, at a first page’s first use', (await inTurn(11, [follow]))[0], 'ms');
  }
  await Promise.all(rigs.map((rig) => rig.stop()));
}

async function idle() {
  const rig = await new Rig('chromium').start();
  await rig.block(['blocked.test']);
  for (let n = 1; n < 20; n++) await rig.open(`http://idle-${n}.test/`);
  const start = performance.now();
  await until(rig.driver.isAwake, false, 90_000);
  print('With 20 idle tabs, the worker sleeps after', (performance.now() - start) / 1000, 's');
  // Any message would wake it for 30 s.
  let awake = 0;
  for (let second = 0; second < WATCHED_SECONDS; second++) awake += await letPass(1).then(rig.driver.isAwake);
  print(`  and of the next ${WATCHED_SECONDS} s is awake for`, awake, 's');
  await rig.stop();
}

export async function pages() {
  const sizeOf = async (file) => (await fs.stat(path.join(buildOf('chromium'), file))).size;
  const size = sum(await Promise.all(SCRIPTS.map(sizeOf)));
  print('Script that every page gets', size.toLocaleString('en'), 'bytes');
  print('Its controller', (await sizeOf('js/controller.js')).toLocaleString('en'), 'bytes');
  for (const name of BROWSERS) await compare(name);
  if (BROWSERS.includes('chromium')) await idle();
}
