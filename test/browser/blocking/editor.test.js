import { expect } from 'chai';
import { violationsIn } from '../../support/axe.js';
import { control, fill, isStopped, press, shows, textOf } from '../../support/page.js';
import { inEachBrowser } from '../../support/rig.js';
import { until } from '../../support/until.js';

inEachBrowser('the group editor', (rig) => {
  const SITES = 'Sites, one a line';
  const groups = async () => (await rig.ask('settings.get')).groups;
  const rules = async () => (await groups()).map((group) => group.rules);
  const opened = async (words) => {
    const page = await rig.openOwn('options.html');
    await press(page, words);
    return page;
  };

  it('shows what it understood, asks about every site, and saves nothing of a typo', async () => {
    const page = await opened('Add a group');
    await fill(page, SITES, 'typo');
    await shows(page, /“typo” on line 1/);
    await press(page, 'Save');
    await shows(page, /Nothing is saved/);
    await fill(page, SITES, '*');
    await press(page, 'Save');
    await shows(page, /Is this what you mean\?\s+“\*” matches every site/);
    await page.$eval('dialog', (it) => it.close());
    await fill(page, SITES, '* a.test/?q=cat+clips\n* /^(.+\\.)?b\\.test$/\n* !c.test');
    await shows(page, /Read as:\s+a\.test\/\?q=cat\+clips\s+b\.test\s+!c\.test\s+“!c\.test” frees nothing/);
    expect(await violationsIn(page)).to.eql([]);
    expect(await groups()).to.eql([]);
    await fill(page, 'When I open one', 'redirect');
    await fill(page, 'Redirect to', 'my tasks');
    await press(page, 'Save');
    await shows(page, /“my tasks” is not a web address/);
    await fill(page, 'Redirect to', 'tasks.test');
    expect(await textOf(page)).not.to.match(/not a web address/);
    await fill(page, 'When I open one', 'block');
    await press(page, 'Save');
    await until(rules, [['a.test/?q=cat+clips', 'b.test', '!c.test']]);
    await shows(page, /Saved\./);
    await isStopped(await rig.visit('http://a.test/?q=cat%20clips'));
    expect(rig.web.requestsTo('a.test')).to.eql([]);
  });

  it('offers to split a group that gets a channel, and undoes that', async () => {
    await rig.block(['youtube.com', 'a.test']);
    const page = await opened('Edit Distractions');
    await press(page, 'Only some pages');
    await fill(page, 'Only these YouTube channels', '! mine\none,two');
    await shows(page, /a\.test would open freely/);
    await press(page, 'Save');
    await press(page, 'Split into two groups');
    await until(rules, [['a.test'], ['youtube.com']]);
    expect((await groups()).map(({ channels }) => channels.block)).to.eql([[], ['one', 'two']]);
    await press(page, 'Undo');
    await until(rules, [['youtube.com', 'a.test']]);
  });

  it('says that a change waits, and keeps Enter in the search box to itself', async () => {
    const long = Array.from({ length: 2001 }, (_, n) => `s${n}.test`);
    await rig.use({ groups: [{ name: 'Long', rules: long }], lock: { delayMinutes: 5 } });
    const page = await opened('Edit Long');
    const enter = (box) => box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }));
    expect(await (await control(page, 'Find among 2,001 rules')).evaluate(enter), 'goes on to the form').to.equal(
      false,
    );
    await fill(page, 'Add sites, one a line', '!s1.test\ntypo');
    await press(page, 'Save');
    await shows(page, /The change is waiting for the lock, without these lines:\s+Line 2/);
  });
});
