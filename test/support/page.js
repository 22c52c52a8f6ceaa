import { until } from './until.js';

export const hrefOf = (page) => page.evaluate(() => location.href);
export const textOf = (page) => page.evaluate(() => document.body.innerText);
export const has = (page, selector) => page.evaluate((it) => document.querySelector(it) !== null, selector);

export const shows = (page, text) => until(() => textOf(page), text);
export const arrivesAt = (page, url) => until(() => hrefOf(page), url);
export const gets = (page, selector) => until(() => has(page, selector), true);
export const loses = (page, selector) => until(() => has(page, selector), false);

export async function isStopped(page) {
  await until(() => hrefOf(page), /^[a-z]+-extension:.*\/blocked\.html#/);
  await shows(page, /Go back/);
}

/** Finds a control as a person would: by the words on it or its label. */
export async function control(page, words) {
  const find = (wanted) => {
    const nameOf = (it) => (it.ariaLabel ?? it.labels?.[0]?.querySelector('span')?.innerText ?? it.innerText).trim();
    const all = [...document.querySelectorAll('button, a, input, select, textarea, summary')];
    return all.find((it) => !it.disabled && it.checkVisibility() && nameOf(it) === wanted);
  };
  await until(() => page.evaluate(`Boolean((${find})(${JSON.stringify(words)}))`));
  return page.evaluateHandle(find, words);
}

/** Firefox takes no synthetic input on extension pages, so their controls are worked through the DOM. */
export async function press(page, words) {
  const found = await control(page, words);
  await found.evaluate((it) => it.click());
}

export async function fill(page, words, value) {
  const found = await control(page, words);
  await found.evaluate((it, text) => {
    it.value = text;
    for (const type of ['input', 'change']) it.dispatchEvent(new Event(type, { bubbles: true }));
  }, value);
}

/** Offramp's own frame inside a page. */
export function ownFrame(page) {
  return until(async () => {
    for (const frame of page.frames()) {
      const isOurs = await frame.evaluate(
        () => location.search.includes('token=') && document.querySelector('main') !== null,
      );
      if (isOurs) return frame;
    }
  });
}

/** Whether the element is what a click in the middle of the window would hit. */
export function isOnTop(page, name) {
  return page.evaluate((it) => document.elementFromPoint(innerWidth / 2, innerHeight / 2)?.localName === it, name);
}
