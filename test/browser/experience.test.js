import axe from 'axe-core';
import { expect } from 'chai';
import { STARTERS } from '../../src/core/settings/starters.ts';
import { fill, gets, isStopped, loses, ownFrame, press, shows } from '../support/page.js';
import { BROWSERS, inEachBrowser, Rig } from '../support/rig.js';
import { jsonLd, SOUP } from '../support/recipe.js';
import { until } from '../support/until.js';

for (const name of BROWSERS) {
  describe(`the first run, in ${name}`, () => {
    const rig = new Rig(name);
    after(() => rig.stop());

    it('says what is recorded, reaches a blocked site in three clicks, and keeps sign-in working', async () => {
      const { welcome } = await rig.start();
      await shows(welcome, /records the names of the sites[^]*stays on this device/);
      for (const words of ['Social', 'Start']) await press(welcome, words);
      await shows(welcome, /Try reddit\.com/);
      await isStopped(await rig.visit(await welcome.$eval('a', (link) => link.href)));
      await rig.use({ groups: STARTERS.map(({ id, rules }) => ({ id, rules })) });
      for (const url of [
        'https://www.facebook.com/v21.0/dialog/oauth?client_id=1',
        'https://accounts.youtube.com/accounts/SetSID',
      ]) {
        expect(await (await rig.open(url)).evaluate(() => location.href)).to.equal(url);
      }
      await isStopped(await rig.visit('https://www.facebook.com/'));
      expect(rig.web.requestsTo('www.facebook.com', '/')).to.deep.equal([]);
    });
  });
}

const FULL = {
  groups: [
    {
      id: 'g',
      name: 'Video',
      rules: ['a.test'],
      action: 'pause',
      message: 'Go outside',
      freeTime: [{ days: ['sun'], from: '04:00', to: '04:01' }],
    },
    {
      name: 'Limited',
      rules: ['youtube.com'],
      budget: { minutes: 30 },
      sitting: { minutes: 5 },
      schedule: [{ days: ['mon'], from: '22:00', to: '07:00' }],
    },
  ],
  tasks: [{ text: 'Walk' }, { text: 'Read', done: true }],
  scroll: { ignore: ['docs.test'], walls: [{ rule: 'youtube.com' }] },
  hide: { presets: ['youtube.home'], custom: [{ rule: 'youtube.com', selector: '#feed' }] },
};
const VIEWS = ['welcome', 'groups', 'tasks', 'scrolling', 'hiding', 'recipes', 'statistics', 'lock', 'data'];

async function audit(page, what) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(`${axe.source}; undefined`);
  const faults = await page.evaluate(async () => {
    const { violations } = await globalThis.axe.run(document, { iframes: false });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      ...(scrollWidth > clientWidth ? ['scrolls sideways'] : []),
    ];
  });
  expect(faults, what).to.deep.equal([]);
}

inEachBrowser('every screen', (rig) => {
  // Firefox can neither resize nor recolour an extension page from here.
  const looks =
    rig.name === 'chromium'
      ? [
          [1100, 'light'],
          [376, 'dark'],
        ]
      : [[]];
  async function show(page, [width, value]) {
    await page.bringToFront();
    if (!width) return;
    await page.setViewport({ width, height: 700 });
    for (const { client } of page.frames())
      await client.send('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-color-scheme', value }] });
  }

  for (const look of looks) {
    it(`has no axe-core violations in options ${look.join(' ')}`, async () => {
      const page = await rig.openOwn('options.html');
      await show(page, look);
      await audit(page, 'no groups');
      await rig.use(FULL);
      await rig.ask('stats.restore', {
        records: [[new Date().toLocaleDateString('sv'), [['a.test', 60_000, 9000, 5, 2]]]],
      });
      for (const view of VIEWS) {
        const before = await page.$eval('h1', (it) => it.innerText);
        await page.evaluate((hash) => (location.hash = hash), view);
        await until(() => page.$eval('h1', (it, old) => it.innerText !== old, before));
        await audit(page, view);
      }
      await fill(page, 'Or drop a file here, or paste its text', 'a.test\nb.test\nc..test');
      await press(page, 'Preview');
      await gets(page, 'details');
      await audit(page, 'import preview');
      await press(page, 'Groups');
      await press(page, 'Edit Limited');
      await gets(page, '.week');
      await audit(page, 'editor');
    });

    it(`has none in the popup, block page, cover and recipe ${look.join(' ')}`, async () => {
      rig.web.serve('cook.test', jsonLd(SOUP));
      rig.web.serve('a.test', '<textarea></textarea>');
      const covered = await rig.open('http://a.test/');
      await covered.type('textarea', 'draft');
      await rig.use({ ...FULL, recipes: { auto: true } });
      const cook = await rig.open('http://cook.test/');
      for (const page of [cook, covered]) {
        await page.bringToFront();
        const frame = await ownFrame(page);
        await show(page, look);
        await audit(frame, await page.url());
      }
      const blocked = await rig.openOwn('blocked.html#http://a.test/');
      await show(blocked, look);
      await audit(blocked, 'block page');
      await rig.open('https://www.youtube.com/');
      const popup = await rig.openOwn('popup.html');
      await show(popup, look);
      for (const tab of ['Scrolled', 'Recent', 'Blocked', 'Saved']) {
        await press(popup, tab);
        await audit(popup, tab);
      }
      expect(await popup.evaluate(() => document.body.scrollHeight)).to.be.at.most(600);
    });
  }

  it('moves the focus into the cover, keeps it there, and gives it back', async () => {
    rig.web.serve('a.test', '<textarea></textarea><a href="/x">link</a>');
    const page = await rig.open('http://a.test/');
    await page.bringToFront();
    await page.type('textarea', 'draft');
    await rig.block(['a.test']);
    const cover = await ownFrame(page);
    await until(() => cover.evaluate(() => document.hasFocus()));
    // Keys that were meant for the page must not press anything.
    for (const key of [' ', 'Enter', 'Escape', 'Tab']) await page.keyboard.press(key);
    await until(() => cover.evaluate(() => document.activeElement.innerText), 'Go back');
    await page.$eval('a', (link) => link.focus());
    expect(await page.evaluate(() => document.activeElement.localName)).to.equal('offramp-cover');
    await rig.use({});
    await loses(page, 'offramp-cover');
    expect(await page.evaluate(() => document.activeElement.value)).to.equal('draft');
  });
});
