import { Rig } from '../test/support/rig.js';
import { inTurn, print } from './figures.js';

/** No site is ever visited twice, which is the worst case for the monthly records. */
function aYear() {
  return Array.from({ length: 365 }, (_, back) => [
    new Date(Date.now() - back * 86_400_000).toLocaleDateString('sv'),
    Array.from({ length: 200 }, (_, n) => [`example-${back}-${n}.com`, 1_234_567, 123_456, n % 10 ? 0 : 3, 0]),
  ]);
}

async function openPopup(rig) {
  const page = await rig.browser.newPage();
  await page.evaluateOnNewDocument(() => {
    globalThis.drawn = new Promise((resolve) => {
      new MutationObserver(() => document.querySelector('main') && resolve(performance.now())).observe(document, {
        childList: true,
        subtree: true,
      });
    });
  });
  await page.goto(`${rig.driver.origin}/popup.html`);
  const ms = await page.evaluate(() => globalThis.drawn);
  await page.close();
  return ms;
}

export async function history() {
  const [empty, full] = [await new Rig('chromium').start(), await new Rig('chromium').start()];
  await full.ask('stats.restore', { records: aYear() });
  print(
    'Storage with a year at 200 sites a day',
    (await full.control.evaluate(() => chrome.storage.local.getBytesInUse())) / 2 ** 20,
    'MiB',
  );
  const [none, year] = await inTurn(15, [() => openPopup(empty), () => openPopup(full)]);
  print('Popup drawn, no history', none, 'ms');
  print('Popup drawn, a year of history', year, 'ms');
  await Promise.all([empty.stop(), full.stop()]);
}
