import { BROWSERS, Rig } from '../test/support/rig.js';
import { until } from '../test/support/until.js';
import { article } from './article.js';
import { startBareBlocker } from './bare.js';
import { mean, print, ratioOf, samplesOf, sum } from './figures.js';
import { atRest, KINDS, lull, processorMsByKind } from './processes.js';
import { domains, numberFrom, startOfframp, UNWATCHED } from './setup.js';

const SITES_A_SET = 10;

const startNone = (name) => new Rig(name, { ...UNWATCHED, extension: null }).start();
/** The first is the baseline. The second shows what the method makes of no difference at all. */
const STARTS = {
  'no extension': startNone,
  'no extension again': startNone,
  'one rule and two listeners': (name) => startBareBlocker(name, domains(100), UNWATCHED),
  'Offramp with 100 domains': (name) => startOfframp(name, 100, UNWATCHED),
};
const MEASURES = { loadMs: 'Allowed page loaded', processorMs: 'Processor time for it' };

/** By the browser's own clock. What the page and the extension do afterwards is waited for. */
async function load(page, url) {
  await page.goto(url);
  const ms = await until(() => page.evaluate(() => performance.getEntriesByType('navigation')[0].loadEventEnd));
  await lull();
  return ms;
}

/** A site's first page, which needs a new process, and then a second. */
async function visit(rig, n) {
  rig.page ??= await rig.browser.newPage();
  const host = `news-${n}.test`;
  rig.web.serve(host, article);
  const before = processorMsByKind(rig);
  const times = [await load(rig.page, `http://${host}/`), await load(rig.page, `http://${host}/next`)];
  const byKind = processorMsByKind(rig).map((ms, kind) => (ms - before[kind]) / times.length);
  return { loadMs: mean(times), processorMs: sum(byKind), byKind };
}

/** Two starts of one browser differ, so a set of new browsers, and not a page, is the unit of the interval. */
async function runSet(name, set) {
  const starts = Object.values(STARTS);
  const rigs = [];
  for (let n = 0; n < starts.length; n++) rigs[(set + n) % starts.length] = starts[(set + n) % starts.length](name);
  const started = await Promise.all(rigs);
  await Promise.all(started.map(atRest));
  const samples = await samplesOf(
    SITES_A_SET,
    started.map((rig) => (n) => visit(rig, n)),
  );
  await Promise.all(started.map((rig) => rig.stop()));
  return samples;
}

export async function allowed() {
  const count = numberFrom('OFFRAMP_BENCH_SETS', 12);
  for (const name of BROWSERS) {
    const sets = [];
    for (let set = 0; set < count; set++) sets.push(await runSet(name, set));
    for (const [measure, title] of Object.entries(MEASURES)) {
      const meansOf = (n) => sets.map((samples) => mean(samples[n].map((it) => it[measure])));
      for (const [n, what] of Object.keys(STARTS).entries()) {
        if (n) print(`  ${what}, against that`, ratioOf(meansOf(n), meansOf(0)));
        else print(`${title} in ${name}, ${what}`, mean(meansOf(0)), 'ms');
      }
    }
    for (const [kind, title] of KINDS.entries()) {
      const msOf = (n) => mean(sets.flatMap((samples) => samples[n].map(({ byKind }) => byKind[kind]))).toFixed(1);
      print(`  ${title}, in the same order`, [...Object.keys(STARTS).keys()].map(msOf).join(', '), 'ms');
    }
  }
}
