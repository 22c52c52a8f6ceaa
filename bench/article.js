// A made-up news site. Its page is lighter than most, which makes an extension's fixed cost count for more.
import { crc32, deflateSync } from 'node:zlib';
import { randomFrom } from './figures.js';

const PICTURES = 6;
const WORDS = 'the council said on Monday that a new bridge would open before winter despite rising costs'.split(' ');
const random = randomFrom('article');

const times = (length, make) => Array.from({ length }, (_, n) => make(n)).join('');
const words = (length) => times(length, () => `${WORDS[Math.floor(random() * WORDS.length)]} `);
const links = (length) =>
  `<ul>${times(length, (n) => `<li class="c${n}"><a href="/story-${n}">${words(3)}</a></li>`)}</ul>`;

function png(width, height) {
  const number = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type, ...data) => {
    const body = Buffer.concat([Buffer.from(type), ...data]);
    return Buffer.concat([number(body.length - 4), body, number(crc32(body))]);
  };
  const row = width * 3 + 1;
  const pixels = Buffer.alloc(row * height).map((_, n) => (n % row ? crc32(String(n >> 3)) & 0xf0 : 0));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', number(width), number(height), Buffer.from([8, 2, 0, 0, 0])),
    chunk('IDAT', deflateSync(pixels)),
    chunk('IEND'),
  ]);
}

const section = (n) => `<section class="c${n}"><h2>${words(5)}</h2>
  ${n < PICTURES ? `<img src="/picture-${n}.png" width="320" height="180" alt="">` : ''}
  ${times(4, () => `<p>${words(25)}<a href="/more">${words(2)}</a> <em>${words(3)}</em>${words(20)}</p>`)}</section>`;

const HTML = `<link rel="stylesheet" href="/site.css"><script defer src="/site.js"></script>
  <nav>${links(40)}</nav><main><h1>${words(8)}</h1>${times(20, section)}</main>
  <aside><iframe src="/frame"></iframe>${links(60)}</aside><footer>${links(80)}</footer>`;

const CSS = `body { display: grid; grid-template-columns: 3fr 1fr; gap: 2em; font: 16px/1.5 serif }
  nav, footer { grid-column: 1 / -1 } nav ul, footer ul { display: flex; flex-wrap: wrap; gap: 1em }
  ${times(500, (n) => `.c${n} > a, .c${n} h2:hover { color: hsl(${n} 60% 30%); padding: ${n % 4}px; border-radius: 2px }\n`)}`;

const SCRIPT = `const widgets = [${times(
  500,
  (n) => `(item) => { item.dataset.widget = '${n}'; item.title = item.textContent.trim().slice(0, ${n});
    item.addEventListener('click', () => item.classList.toggle('open-${n}')); },\n`,
)}];
  document.querySelectorAll('li').forEach((item, n) => widgets[n](item));`;

const file = (type, raw) => ({ headers: { 'content-type': type, 'cache-control': 'max-age=3600' }, raw });
const picture = file('image/png', png(320, 180));
const FILES = {
  '/site.css': file('text/css', CSS),
  '/site.js': file('text/javascript', SCRIPT),
  '/frame': `<p>${words(20)}</p>`,
};

/** For `web.serve`: any other path is the article. */
export const article = ({ pathname }) => FILES[pathname] ?? (pathname.endsWith('.png') ? picture : HTML);
