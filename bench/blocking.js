import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { Rig } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { until } from '../test/support/until.js';
import { inTurn, print } from './figures.js';

const ROUNDS = 40;
const ARTICLE = `<h1>Article</h1>${'<section><h2>Part</h2><p>Some <a href="#">words</a> to lay out and paint.</p></section>'.repeat(500)}`;

export const domains = (count) => Array.from({ length: count }, (_, n) => `site-${n}.test`);

/** A browser whose only extension is one request rule and a page of one line. */
async function startBare() {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'offramp-bare-'));
  const rule = {
    id: 1,
    action: { type: 'redirect', redirect: { extensionPath: '/stop.html' } },
    condition: { requestDomains: domains(100), resourceTypes: ['main_frame'] },
  };
  const manifest = {
    manifest_version: 3,
    name: 'Bare',
    version: '1',
    permissions: ['declarativeNetRequest'],
    host_permissions: ['<all_urls>'],
    declarative_net_request: { rule_resources: [{ id: 'rules', enabled: true, path: 'rules.json' }] },
    web_accessible_resources: [{ resources: ['stop.html'], matches: ['<all_urls>'] }],
  };
  const files = {
    'manifest.json': JSON.stringify(manifest),
    'rules.json': JSON.stringify([rule]),
    'stop.html': '<!doctype html><h1>Stopped</h1>',
  };
  for (const [name, text] of Object.entries(files)) await fs.writeFile(path.join(folder, name), text);
  const rig = await new Rig('chromium', { extension: null }).start();
  await rig.browser.installExtension(folder);
  rig.browser.once('disconnected', () => fs.rm(folder, { recursive: true }));
  return rig;
}

async function startOfframp(count) {
  const rig = await new Rig('chromium').start();
  await rig.block(domains(count));
  await Promise.all([rig.welcome.close(), rig.control.close()]);
  return rig;
}

/** From an ordinary page, by the browser's own clock. It waits first, so that the last navigation's work is over. */
async function timed(rig, url, read) {
  rig.page ??= await rig.browser.newPage();
  await rig.page.goto('http://start.test/');
  await letPass(0.25);
  await rig.page.goto(url);
  return until(() => rig.page.evaluate(read));
}

const loaded = () => performance.getEntriesByType('navigation')[0].loadEventEnd;
const painted = () => performance.getEntriesByName('first-contentful-paint')[0]?.startTime;

export async function blocking() {
  const rigs = [
    await new Rig('chromium', { extension: null }).start(),
    await startBare(),
    await startOfframp(100),
    await startOfframp(100_000),
  ];
  const stop = (rig) => () => timed(rig, 'http://site-7.test/', painted);
  const [bare, few, many] = await inTurn(ROUNDS, rigs.slice(1).map(stop));
  print('Block page painted, one bare request rule', bare, 'ms');
  print('  Offramp with 100 domains, against the bare rule', few / bare, 'times');
  print('  Offramp with 100,000 domains, against 100', many / few, 'times');

  for (const rig of rigs) rig.web.serve('allowed.test', ARTICLE);
  const [none, ...others] = await inTurn(
    ROUNDS,
    rigs.map((rig) => () => timed(rig, 'http://allowed.test/', loaded)),
  );
  print('Allowed page loaded, no extension', none, 'ms');
  ['the bare rule', 'Offramp with 100 domains', 'Offramp with 100,000 domains'].forEach((name, n) =>
    print(`  ${name}`, others[n] / none, 'times'),
  );
  await Promise.all(rigs.map((rig) => rig.stop()));
}
