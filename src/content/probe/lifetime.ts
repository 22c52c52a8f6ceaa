import { FADE_ID } from './fade';

const HANDOVER = 'offramp-handover';
const ELEMENTS = 'offramp-cover, offramp-alert, offramp-recipe, offramp-note, offramp-picker';

declare global {
  var offrampProbe: { isAlive: () => boolean } | undefined;
}

/**
 * The probe's lifetime, or null if this page has a working probe already. After an update the old probe is cut off from
 * the extension but still runs in Chromium, and in Firefox is gone without having tidied up.
 */
export function claimPage(): AbortController | null {
  if (globalThis.offrampProbe?.isAlive()) return null;
  const { isAlive } = offramp;
  globalThis.offrampProbe = { isAlive };
  globalThis.offrampFeatures = {};
  if (document.readyState !== 'loading' || document.querySelector(ELEMENTS)) {
    document.dispatchEvent(new Event(HANDOVER));
    for (const element of document.querySelectorAll(ELEMENTS)) element.remove();
    for (const animation of document.documentElement.getAnimations()) if (animation.id === FADE_ID) animation.cancel();
  }
  const life = new AbortController();
  // The page can send this event too, so it is only a cue to look.
  const endIfCutOff = (): void => {
    if (!isAlive()) life.abort();
  };
  document.addEventListener(HANDOVER, endIfCutOff, { signal: life.signal });
  return life;
}
