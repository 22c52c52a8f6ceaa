import { parseArgs } from 'node:util';
import { Rig } from '../test/support/rig.js';
import { median, print } from './figures.js';
import { corpusIn } from './recipe-corpus.js';
import { strip } from './recipe-damage.js';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { stripped: { type: 'boolean' } } });
const [folder] = positionals;
if (!folder) {
  console.error('Usage: npm run bench:recipes -- <corpus folder> [--stripped]');
  process.exit(2);
}

/** Timed inside the extension's own page, so that the test driver's delay is left out. */
function timedRead(rig, tabId) {
  return rig.control.evaluate(async (id) => {
    const start = performance.now();
    const reply = await chrome.runtime.sendMessage({ type: 'recipe.get', tabId: id });
    if (!reply.ok) throw new Error(reply.error);
    return { recipe: reply.value, ms: performance.now() - start };
  }, tabId);
}

async function measure(rig, page, tabId, { expected, load, isRight }) {
  const raw = await load();
  // The policy keeps pictures and frames, which would only be answered with stubs, from slowing the run.
  const headers = { 'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'" };
  rig.web.serve('recipes.test', { raw, headers });
  await page.goto(`http://recipes.test/${expected.site}`);
  if (values.stripped) await page.evaluate(strip);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const first = await timedRead(rig, tabId);
  const repeat = await timedRead(rig, tabId);
  return { site: expected.site, right: isRight(first.recipe), first: first.ms, repeat: repeat.ms };
}

const rig = await new Rig('chromium').start();
const results = [];
try {
  const page = await rig.open('http://recipes.test/');
  const tabId = await rig.tabIdOf(page);
  for (const saved of await corpusIn(folder)) results.push(await measure(rig, page, tabId, saved));
} finally {
  await rig.stop();
}

const wrong = results.filter(({ right }) => !right).map(({ site }) => site);
print(
  values.stripped ? 'Pages right without structured data' : 'Pages right',
  `${results.length - wrong.length} of ${results.length}`,
);
print('Median time to read a page, first call', median(results.map(({ first }) => first)), 'ms');
print('Median time to read a page, repeated', median(results.map(({ repeat }) => repeat)), 'ms');
console.log(`Wrong: ${wrong.join(', ') || 'none'}`);
