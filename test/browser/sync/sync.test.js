import { randomUUID } from 'node:crypto';
import { expect } from 'chai';
import { indexesIn } from '../../../src/core/sync/indexes.ts';
import { isStopped, press, shows } from '../../support/page.js';
import { inEachBrowser } from '../../support/rig.js';
import { until } from '../../support/until.js';

inEachBrowser('sync', (rig) => {
  const rules = async () => (await rig.ask('settings.get')).groups.flatMap((group) => group.rules);

  it('syncs only when asked, says what is too large, and brings settings to a new installation', async () => {
    const huge = { name: 'Ads', enabled: false, rules: Array.from({ length: 8000 }, () => `${randomUUID()}.test`) };
    await rig.use({ groups: [{ rules: ['a.test'] }, huge] });
    expect(await rig.stored('sync')).to.equal('{}');
    const page = await rig.openOwn('options.html#data');
    await press(page, 'Sync settings in this browser');
    await shows(page, /kept on this device only: Ads/);
    expect(await rules()).to.have.length(8001);
    const sent = JSON.parse(await rig.stored('sync'));
    await rig.reset();
    await rig.ask('sync.set', { on: true });
    await rig.control.evaluate((items) => chrome.storage.sync.set(items), sent);
    await until(rules, ['a.test']);
    await isStopped(await rig.visit('http://a.test/'));
  });

  it('publishes an edit from a private window, as the one device that it is', async () => {
    const secret = await rig.openPrivate(`${rig.driver.origin}/options.html`);
    await rig.ask('sync.set', { on: true });
    const edits = [{ kind: 'item.add', list: 'tasks', item: { text: 'Write' } }];
    await secret.evaluate((message) => chrome.runtime.sendMessage(message), { type: 'settings.edit', edits });
    const parts = async () =>
      [...indexesIn(JSON.parse(await rig.stored('sync'))).values()].map((index) => index.map(([name]) => name));
    await until(parts, [['tasks']], 15_000);
  });
});
