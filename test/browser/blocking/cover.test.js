import { inflateSync } from 'node:zlib';
import { expect } from 'chai';
import { gets, hrefOf, isStopped, loses, ownFrame, shows, textOf } from '../../support/page.js';
import { inEachBrowser } from '../../support/rig.js';
import { budgetOf, VIDEO } from '../../support/time.js';
import { until } from '../../support/until.js';

const PDF = `%PDF-1.1
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]>>endobj
trailer<</Root 1 0 R>>`;
const DOCUMENTS = {
  pdf: ['application/pdf', PDF],
  svg: ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"><text y="20">Drawing</text></svg>'],
  math: ['application/xml', '<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math>'],
  xml: ['text/xml', '<feed><item>One</item></feed>'],
  text: ['text/plain', 'Plain'],
};
const ARTICLE = `<article><h1>A long read</h1>${`<p>${'One more sentence, of the kind that an article has. '.repeat(8)}</p>`.repeat(12)}</article>`;

/** How many of a PDF's streams paint in pure red. */
function redStreams(pdf) {
  const bytes = Buffer.from(pdf);
  return [...bytes.toString('latin1').matchAll(/stream\r?\n([^]*?)endstream/g)].filter(([, stream]) => {
    const raw = Buffer.from(stream, 'latin1');
    return /\b1 0 0 rg/.test((raw[0] === 0x78 ? inflateSync(raw) : raw).toString('latin1'));
  }).length;
}

inEachBrowser('a covered page', (rig) => {
  const serve = (kind) =>
    rig.web.serve(`a.test/${kind}`, { headers: { 'content-type': DOCUMENTS[kind][0] }, raw: DOCUMENTS[kind][1] });
  const isMuted = (id) => rig.control.evaluate(async (it) => (await chrome.tabs.get(it)).mutedInfo.muted, id);
  const blockPageFor = (url) => until(async () => (await rig.tabUrls()).some((it) => it.endsWith(`html#${url}`)));
  const activeSeconds = async () => (await rig.ask('stats.get', { days: 1 })).total.activeSeconds;

  it('is muted, whatever makes the sound, until it comes back or is left', async () => {
    rig.web.serve('a.test', '<script>const c = new AudioContext(), o = c.createOscillator(); o.start()</script>');
    const page = await rig.open('http://a.test/');
    const id = await rig.tabIdOf(page);
    await rig.block(['a.test']);
    await until(() => isMuted(id), true);
    await rig.driver.stopWorker();
    await rig.use({});
    await until(() => isMuted(id), false);
    await rig.block(['a.test']);
    await until(() => isMuted(id), true);
    await rig.go(page, 'about:blank');
    await until(() => isMuted(id), false);
  });

  it('stays muted afterwards if it was muted before', async () => {
    const [before, other] = [await rig.open('http://a.test/1'), await rig.open('http://a.test/2')];
    const [id, otherId] = [await rig.tabIdOf(before), await rig.tabIdOf(other)];
    // As the person's own doing, which no extension can stand in for.
    if (rig.name === 'firefox') await rig.driver.privileged('gBrowser.tabs.at(-2).toggleMuteAudio()');
    else await rig.driver.muteFromAnotherExtension(id);
    await until(() => isMuted(id), true);
    await rig.block(['a.test']);
    await gets(before, 'offramp-cover');
    await until(() => isMuted(otherId), true);
    await rig.use({});
    await loses(before, 'offramp-cover');
    await until(() => isMuted(otherId), false);
    expect(await isMuted(id)).to.equal(true);
  });

  it('pauses a player in a frame that starts again, and lets it play afterwards', async () => {
    rig.web.serve('a.test', '<iframe src="http://player.test/"></iframe>');
    rig.web.serve('player.test', VIDEO);
    const page = await rig.open('http://a.test/');
    const player = page.frames()[1];
    const staysPlaying = () =>
      player.$eval('video', async (video) => {
        const started = new Promise((onplay) => Object.assign(video, { onplay }));
        video.pause();
        video.play().catch(() => undefined);
        await started;
        return !video.paused;
      });
    expect(await staysPlaying()).to.equal(true);
    await rig.block(['a.test']);
    await until(() => player.$eval('video', (it) => it.paused), true);
    expect(await staysPlaying()).to.equal(false);
    await rig.use({});
    await until(staysPlaying, true);
  });

  it('is counted and stopped in picture-in-picture, behind another tab', async () => {
    rig.web.serve('a.test', VIDEO);
    const page = await rig.open('http://a.test/');
    await until(() => page.$eval('video', (it) => it.readyState > 1));
    const id = await rig.tabIdOf(page);
    await page.click('video');
    await page.$eval('video', (it) => it.requestPictureInPicture().then(() => true));
    await rig.control.evaluate(async (tabId) => {
      await chrome.tabs.create({ windowId: (await chrome.tabs.get(tabId)).windowId, url: 'http://ok.test/' });
    }, id);
    await rig.block(['a.test'], budgetOf(2));
    await gets(page, 'offramp-cover');
    await until(() => page.$eval('video', (it) => [it.paused, document.pictureInPictureElement]), [true, null]);
  });

  it('is stopped on every kind of document, with its address kept', async () => {
    const pages = new Map();
    for (const kind of Object.keys(DOCUMENTS)) {
      serve(kind);
      const page = await rig.visit(`http://a.test/${kind}?x=1`);
      await until(() => hrefOf(page), `http://a.test/${kind}?x=1`);
      pages.set(kind, page);
    }
    await until(() => rig.control.evaluate(async () => (await chrome.tabs.query({ status: 'loading' })).length), 0);
    await rig.block(['a.test']);
    for (const [kind, page] of pages) {
      if (['svg', 'math'].includes(kind) || (kind === 'pdf' && rig.name === 'firefox'))
        await blockPageFor(`http://a.test/${kind}?x=1`);
      else await until(() => page.$eval('offramp-cover', (it) => it.getBoundingClientRect().width > 500));
    }
  });

  it('counts time on a PDF', async () => {
    serve('pdf');
    await rig.block(['a.test'], budgetOf(2));
    await rig.visit('http://a.test/pdf');
    await until(async () => (await rig.ask('verdict.get', { url: 'http://a.test/' })).action, 'block');
  });

  it('counts time on a PDF that an ordinary page leads to', async () => {
    serve('pdf');
    await rig.block(['a.test'], budgetOf(2));
    await rig.go(await rig.open('http://ok.test/'), 'http://a.test/pdf');
    await until(async () => (await rig.ask('verdict.get', { url: 'http://a.test/' })).action, 'block');
  });

  it('does not show the id of a group with no name', async () => {
    const page = await rig.open('http://a.test/');
    await rig.use({ groups: [{ rules: ['a.test'] }] });
    const cover = await ownFrame(page);
    await shows(cover, /a\.test can wait/);
    expect(await textOf(cover)).not.to.include((await rig.ask('settings.get')).groups[0].id);
  });

  it('is on no printed sheet', async () => {
    rig.web.serve('a.test', {
      headers: { 'content-security-policy': "style-src 'nonce-a'" },
      html: `<style nonce="a">p { color: red; height: 400px }</style>${'<p>Secret</p>'.repeat(12)}`,
    });
    const page = await rig.open('http://a.test/');
    expect(redStreams(await page.pdf())).to.be.above(1);
    await rig.block(['a.test']);
    await shows(await ownFrame(page), /can wait/);
    expect(redStreams(await page.pdf())).to.equal(0);
  });

  it('stops a copy of a blocked site, and lets a sign-in through', async () => {
    rig.web.serve('shop.test/in', {
      status: 302,
      headers: { location: 'https://accounts.youtube.com/accounts/SetSID' },
    });
    rig.web.serve('accounts.youtube.com', { status: 302, headers: { location: 'https://shop.test/welcome' } });
    await rig.block(['a.test', 'youtube.com']);
    for (const copy of ['https://a-test.translate.goog/', 'https://web.archive.org/web/2024/https://a.test/']) {
      await isStopped(await rig.visit(copy));
      expect(rig.web.requestsTo(new URL(copy).host)).to.deep.equal([]);
    }
    await isStopped(await rig.visit('https://archive.ph/newest/https://a.test/x'));
    await shows(await rig.open('https://web.archive.org/web/2024/https://b.test/'), /^web\.archive\.org/);
    expect(await hrefOf(await rig.open('https://shop.test/in'))).to.equal('https://shop.test/welcome');
    expect(rig.web.requestsTo('accounts.youtube.com')).to.have.length(1);
  });

  if (rig.name === 'firefox') {
    const openReader = (url) =>
      rig.driver.privileged(
        `gBrowser.selectedTab = gBrowser.addTrustedTab('about:reader?url=${encodeURIComponent(url)}')`,
      );

    it('is counted and stopped in Reader View, open or newly opened', async () => {
      rig.web.serve('a.test', ARTICLE);
      await openReader('http://a.test/read?x=1');
      await until(() => rig.web.requestsTo('a.test').length, 1);
      await rig.block(['a.test'], budgetOf(2));
      await blockPageFor('http://a.test/read?x=1');
      expect(await activeSeconds()).to.be.at.least(2);
      await openReader('http://a.test/next');
      await blockPageFor('http://a.test/next');
    });
  } else {
    it('keeps an alarm that was set from a private window, once that closes', async () => {
      await rig.block(['a.test']);
      const page = await rig.openPrivate(`${rig.driver.origin}/popup.html`);
      await until(() => page.evaluate(() => chrome.extension.inIncognitoContext));
      await page.evaluate(() => chrome.runtime.sendMessage({ type: 'focus.start', minutes: 30 }));
      const { until: end } = (await page.evaluate(() => chrome.runtime.sendMessage({ type: 'popup.get' }))).value.focus;
      await page.close();
      await until(() => rig.control.evaluate(async () => (await chrome.alarms.get('next'))?.scheduledTime), end);
    });
  }
});
