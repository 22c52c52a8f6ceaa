import os from 'node:os';
import { Rig } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { startBareRule } from './bare.js';
import { median, print, ratioOf, samplesOf } from './figures.js';

const ROUNDS = { blocked: 30, allowed: 100 };
const ARTICLE = `<h1>Article</h1>${'<section><h2>Part</h2><p>Some <a href="#">words</a> to lay out and paint.</p></section>'.repeat(500)}`;

export const domains = (count) => Array.from({ length: count }, (_, n) => `site-${n}.test`);

async function startOfframp(count) {
  const rig = await new Rig('chromium').start();
  await rig.block(domains(count));
  await Promise.all([rig.welcome.close(), rig.control.close()]);
  return rig;
}

/** Waits, for at most two seconds, until the processors have all but stopped. */
async function quiet() {
  const busyMs = () => os.cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0, before = -Infinity; tries < 20 && busyMs() - before > 20; tries++) {
    before = busyMs();
    await letPass(0.1);
  }
}

/** From a page of another site, by the browser's own clock. */
async function timed(rig, url, read) {
  rig.page ??= await rig.browser.newPage();
  await rig.page.goto('http://start.test/');
  await quiet();
  await rig.page.goto(url);
  return until(() => rig.page.evaluate(read));
}

const loaded = () => performance.getEntriesByType('navigation')[0].loadEventEnd;
const painted = () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime;

export async function blocking() {
  const [cold, warm] = [await startBareRule(domains(100)), await startBareRule(domains(100))];
  // Offramp's worker keeps its process running while a person browses. An open page does that for the bare rule.
  await warm.open(`chrome-extension://${warm.extensionId}/stop.html`);
  const rigs = [cold, warm, await startOfframp(100), await startOfframp(100_000)];
  const [bare, running, few, many] = await samplesOf(
    ROUNDS.blocked,
    rigs.map((rig) => () => timed(rig, 'http://site-7.test/', painted)),
  );
  print('Block page painted, one bare request rule', median(bare), 'ms');
  print('  the same, with its process already running', median(running), 'ms');
  print('  Offramp with 100 domains, against the bare rule', ratioOf(few, bare));
  print('  against the bare rule with its process running', ratioOf(few, running));
  print('  Offramp with 100,000 domains, against 100', ratioOf(many, few));
  await Promise.all(rigs.map((rig) => rig.stop()));
}

export async function allowed() {
  const rigs = [
    await new Rig('chromium', { extension: null }).start(),
    await startBareRule(domains(100)),
    await startOfframp(100),
    await startOfframp(100_000),
  ];
  for (const rig of rigs) rig.web.serve('allowed.test', ARTICLE);
  const [none, ...others] = await samplesOf(
    ROUNDS.allowed,
    rigs.map((rig) => () => timed(rig, 'http://allowed.test/', loaded)),
  );
  print('Allowed page loaded, no extension', median(none), 'ms');
  ['the bare rule', 'Offramp with 100 domains', 'Offramp with 100,000 domains'].forEach((name, n) =>
    print(`  ${name}`, ratioOf(others[n], none)),
  );
  await Promise.all(rigs.map((rig) => rig.stop()));
}
