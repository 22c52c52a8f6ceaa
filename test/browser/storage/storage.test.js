import { expect } from 'chai';
import { arrivesAt, gets, isStopped, shows } from '../../support/page.js';
import { inEachBrowser } from '../../support/rig.js';
import { budgetOf } from '../../support/time.js';
import { until } from '../../support/until.js';

const send = (page, message) => page.evaluate((it) => chrome.runtime.sendMessage(it), message);

/** Runs a script in the background, where `chrome` and `browser` are its own. */
function inBackground(rig, script) {
  if (rig.name === 'chromium') return rig.driver.inWorker(`(${script})(chrome)`);
  return rig.control.evaluate(`chrome.runtime.getBackgroundPage().then((it) => (${script})(it.browser))`);
}

inEachBrowser('storage', (rig) => {
  it('keeps what a normal and a private window write at the same moment, and enforces it', async () => {
    const secret = await rig.openPrivate(`${rig.driver.origin}/options.html`);
    await gets(secret, 'main');
    const hosts = Array.from({ length: 10 }, (_, n) => [`normal-${n}.test`, `private-${n}.test`]);
    for (const pair of hosts) {
      const sent = [rig.control, secret].map((page, n) => send(page, { type: 'site.block', host: pair[n] }));
      expect((await Promise.all(sent)).map(({ ok }) => ok)).to.deep.equal([true, true]);
    }
    await until(async () => (await rig.ask('settings.get')).groups[0].rules.toSorted(), hosts.flat().sort());
    const rules = await rig.control.evaluate(() => chrome.declarativeNetRequest.getDynamicRules());
    expect(rules.flatMap(({ condition }) => condition.requestDomains ?? [])).to.have.members(hosts.flat());
  });

  it('enforces everything while the disk refuses writes, and says what is not being saved', async () => {
    await rig.use({
      groups: [
        { rules: ['a.test/feed'] },
        { rules: ['timed.test'], ...budgetOf(1) },
        { rules: ['pause.test'], action: 'pause' },
        { rules: ['away.test'], action: 'redirect', redirectTo: 'http://ok.test/' },
      ],
    });
    await inBackground(rig, (api) => void (api.storage.local.set = () => Promise.reject(new Error('No space left'))));
    const page = await rig.open('http://a.test/');
    await page.evaluate(() => history.pushState(null, '', '/feed'));
    await gets(page, 'offramp-cover');
    await gets(await rig.open('http://timed.test/'), 'offramp-cover');
    await isStopped(await rig.visit('http://pause.test/'));
    await arrivesAt(await rig.visit('http://away.test/'), 'http://ok.test/');
    await shows(await rig.openOwn('popup.html'), /cannot save on this device[^]*No space left/);
  });

  it('writes under 100 kB for an edit beside 100,000 rules, which a waking worker still has whole', async () => {
    await rig.block(Array.from({ length: 100_000 }, (_, n) => `site-${n}.test`));
    await inBackground(rig, (api) => {
      const { local } = api.storage;
      const set = local.set.bind(local);
      api.written = 0;
      local.set = (items) => ((api.written += JSON.stringify(items).length), set(items));
    });
    await rig.ask('settings.edit', { edits: [{ kind: 'group.change', id: 'g', add: ['more.test'] }] });
    await rig.ask('task.add', { text: 'Walk' });
    expect(await inBackground(rig, (api) => api.written)).to.be.within(1000, 100_000);
    await rig.driver.stopWorker();
    for (const host of ['site-0', 'site-54321', 'more'])
      expect((await rig.ask('verdict.get', { url: `https://${host}.test/` })).action).to.equal('block');
  });
});
