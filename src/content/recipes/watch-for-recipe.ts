import { declaresRecipe, mayHoldRecipe } from './recipe-hint';

const FIRST_WAIT_MS = 150;
const LONGEST_WAIT_MS = 5000;

/** Calls `look` when the page may have gained or lost a recipe. Returns a function to call when the address may have changed. */
export function watchForRecipe(isAlive: () => boolean, look: () => unknown): () => void {
  let [timer, wait, url] = [0, 0, ''];
  // The observer is connected only until the first change, so a busy page pays for one check every few seconds.
  const checkSoon = (): void => {
    observer.disconnect();
    if (!document.hidden) timer = window.setTimeout(check, wait);
    wait = Math.min(wait * 2, LONGEST_WAIT_MS);
  };
  const observer = new MutationObserver(checkSoon);
  const check = (): void => {
    clearTimeout(timer);
    if (url !== location.href) [url, wait] = [location.href, FIRST_WAIT_MS];
    if (!isAlive() || document.readyState === 'loading') return;
    if (globalThis.offrampFeatures?.recipe ?? mayHoldRecipe(document)) look();
    observer.observe(document, { childList: true, subtree: true });
  };
  // A search of the whole page waits until after its first paint.
  document.addEventListener('DOMContentLoaded', () =>
    document.hidden || declaresRecipe(document) ? check() : checkSoon(),
  );
  return check;
}
