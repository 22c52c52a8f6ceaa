import { BROWSERS } from '../test/support/browsers.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { startBareRule } from './bare.js';
import { median, print, ratioOf, samplesOf } from './figures.js';
import { domains, quiet, startOfframp } from './setup.js';

const ROUNDS = 40;

/** Offramp's page has nothing to paint before it has the site's name and the Back button. */
const painted = () =>
  location.protocol.endsWith('-extension:') && performance.getEntriesByName('first-contentful-paint')[0]?.startTime;

/** From a page of another site, by the browser's own clock. */
async function timeToPaint(rig, url) {
  rig.page ??= await rig.browser.newPage();
  await rig.page.goto('http://start.test/');
  await quiet();
  await rig.go(rig.page, url);
  // Asking sooner would slow the page down.
  await letPass(0.3);
  return until(() => rig.page.evaluate(painted));
}

async function compare(name) {
  const rigs = [
    await startBareRule(name, domains(100)),
    await startOfframp(name, 100),
    await startOfframp(name, 100_000),
  ];
  // Offramp's background keeps its process running while a person browses. An open page does that for the bare rule.
  await rigs[0].openOwn('stop.html');
  const [bare, few, many, asking] = await samplesOf(ROUNDS, [
    ...rigs.map((rig) => () => timeToPaint(rig, 'http://site-7.test/')),
    // An address with a trailing dot always waits for its verdict.
    () => timeToPaint(rigs[1], 'http://site-7.test./'),
  ]);
  print(`Block page painted in ${name}, bare rule with its process running`, median(bare), 'ms');
  print('  Offramp with 100 domains, against that', ratioOf(few, bare));
  print('  Offramp where it must wait for the verdict, against that', ratioOf(asking, bare));
  print('  Offramp with 100,000 domains, against 100', ratioOf(many, few));
  await Promise.all(rigs.map((rig) => rig.stop()));
}

export async function blocking() {
  for (const name of BROWSERS) await compare(name);
}
