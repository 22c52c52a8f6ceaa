import { verdict } from '../src/core/blocking/verdict.ts';
import { settingsOf, usageOf } from '../test/support/core.js';
import { BROWSERS, documentOf } from '../test/support/rig.js';
import { letPass } from '../test/support/time.js';
import { inTurn, print } from './figures.js';
import { atRest } from './processes.js';
import { domains, SilentRig } from './setup.js';

const timeMessage = (rig, message) =>
  rig.control.evaluate(async (it) => {
    const start = performance.now();
    const reply = await chrome.runtime.sendMessage(it);
    if (!reply.ok) throw new Error(reply.error);
    return performance.now() - start;
  }, message);

async function heapOf({ driver }) {
  const worker = await driver.session.connection().createSession((await driver.workers())[0]);
  await worker.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await worker.send('Runtime.getHeapUsage');
  await worker.detach();
  return (usedSize + backingStorageSize) / 1e6;
}

/** In Node, since a browser's clock is too coarse. Half of the addresses are blocked. */
function timeVerdict(count) {
  const [settings, usage] = [settingsOf({ groups: [{ rules: domains(count) }] }), usageOf()];
  const urls = Array.from(
    { length: 20_000 },
    (_, n) => `https://www.site-${(n * 7919) % (count * 2)}.test/some/page?id=${n}`,
  );
  return inTurn(5, [
    () => {
      const from = performance.now();
      for (const url of urls) verdict(settings, usage, url, from);
      return ((performance.now() - from) * 1000) / urls.length;
    },
  ]);
}

async function measure(name, count, rounds) {
  const rig = await new SilentRig(name).start();
  const where = `${count.toLocaleString('en')} domains, in ${name}`;
  const text = documentOf({ groups: [{ rules: domains(count) }] });
  const importList = async () => {
    await rig.use({});
    await atRest(rig);
    return timeMessage(rig, { type: 'settings.import', text, mode: 'replace' });
  };
  print(`Import in force, ${where}`, (await inTurn(rounds, [importList]))[0], 'ms');
  await atRest(rig);
  if (name === 'chromium') print('  the worker’s heap then', await heapOf(rig), 'MB');
  const wake = (message) => async () => {
    await rig.driver.stopWorker();
    // The old worker's process ends, as it has long before a real wake.
    await letPass(0.5);
    return timeMessage(rig, message);
  };
  const [verdictMs, leastMs] = await inTurn(21, [
    wake({ type: 'verdict.get', url: 'https://www.site-7.test/' }),
    wake({ type: 'managed.get' }),
  ]);
  print('  a sleeping worker gives a verdict', verdictMs, 'ms');
  print('  and an answer that needs no settings', leastMs, 'ms');
  await rig.stop();
}

export async function scale() {
  for (const count of [100_000, 1_000_000]) {
    for (const name of BROWSERS) await measure(name, count, 3);
    print(`Verdict, ${count.toLocaleString('en')} domains, in Node`, (await timeVerdict(count))[0], 'µs');
  }
}
