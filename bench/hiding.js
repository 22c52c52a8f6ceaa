import { PRESETS } from '../src/core/hiding/presets/index.ts';
import { Rig } from '../test/support/rig.js';
import { inTurn, median, print } from './figures.js';
import { parseAddress } from '../src/core/rules/address.ts';
import { ruleMatches } from '../src/core/rules/single-rule.ts';

const [ELEMENTS, FRAMES, ROUNDS] = [10_000, 20, 3];
const CONTENT = `<a href="/item"><img alt=""></a><h3><a href="/item">Title</a></h3>${'<div><span>Text</span><button></button></div>'.repeat(6)}`;

/** What a site's feed stands in, and what opens each of its items. Other sites get `PLAIN`. */
const PLAIN = ['<main role="main"><section><div role="feed" id="grows">', '<div><article role="article">'];
const FEEDS = {
  YouTube: [
    '<ytd-app><ytd-browse page-subtype="subscriptions"><ytd-rich-grid-renderer><div id="grows">',
    '<ytd-rich-item-renderer><yt-lockup-view-model>',
  ],
  X: [
    '<main><div data-testid="primaryColumn"><section role="region"><div id="grows">',
    '<div data-testid="cellInnerDiv"><article>',
  ],
  Reddit: ['<shreddit-app><main><shreddit-feed id="grows">', '<article><shreddit-post>'],
  LinkedIn: [
    '<main><div componentkey="a"><div data-testid="mainFeed" role="list" id="grows">',
    '<div><div role="listitem" componentkey="FeedType_MAIN_FEED">',
  ],
  TikTok: [
    '<main><div id="column-list-container"><div id="grows">',
    '<article data-e2e="recommend-list-item-container">',
  ],
};

/** Where each feed is. For other sites, the selectors of every address apply at once. */
const HOMES = {
  X: 'https://x.com/home',
  Instagram: 'https://www.instagram.com/',
  LinkedIn: 'https://www.linkedin.com/feed/',
};

function fill(shell, item, css, elements) {
  document.head.innerHTML = '<style>#grows > * { display: block; height: 20px; contain: strict; }</style>';
  document.head.appendChild(document.createElement('style')).textContent = css;
  document.body.innerHTML = shell;
  const feed = document.querySelector('#grows');
  feed.innerHTML = item;
  const size = feed.querySelectorAll('*').length;
  for (let count = size; count < elements; count += size) feed.append(feed.firstChild.cloneNode(true));
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** The browser does part of the work for `:has()` as a node is added, so one callback both adds and styles. */
function grow(frames) {
  const feed = document.querySelector('#grows');
  return new Promise((resolve) => {
    requestAnimationFrame(function frame() {
      const { color } = getComputedStyle(feed.appendChild(feed.firstChild.cloneNode(true)));
      if (--frames) requestAnimationFrame(frame);
      else setTimeout(resolve, 0, color);
    });
  });
}

async function styleTime(page, [shell, item], css) {
  await page.evaluate(fill, shell, item + CONTENT, css, ELEMENTS);
  await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
  await page.evaluate(grow, FRAMES);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  const frames = traceEvents.filter(({ name }) => name === 'FireAnimationFrame');
  if (frames.length !== FRAMES) throw new Error(`The trace shows ${frames.length} of ${FRAMES} frames.`);
  return median(frames.map(({ tdur, dur }) => tdur ?? dur)) / 1000;
}

export async function hiding() {
  const rig = await new Rig('chromium', { extension: null }).start();
  const page = await rig.open('http://feed.test/');
  for (const site of new Set(PRESETS.map((it) => it.site))) {
    const parts = PRESETS.filter((it) => it.site === site)
      .flatMap((it) => it.parts)
      .filter(({ rule }) => !HOMES[site] || ruleMatches(rule, parseAddress(HOMES[site])));
    // Hiding the feed would save more work than the selectors cost.
    const css = [
      ...new Set(parts.map(({ selector }) => `@layer { ${selector} { outline-color: red !important; } }`)),
    ].join('\n');
    const [on, off] = await inTurn(
      ROUNDS,
      [css, ''].map((it) => () => styleTime(page, FEEDS[site] ?? PLAIN, it)),
    );
    print(`Style work that every switch adds to a frame, ${site}`, on - off, 'ms');
  }
  await rig.stop();
}
