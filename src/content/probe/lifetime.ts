import { announceTakeover, untilTakeover } from '../handover';
import { FADE_ID } from './fade';

const TRACES = 'offramp-cover, offramp-alert, offramp-recipe, offramp-note, offramp-picker, style[data-offramp]';

declare global {
  var offrampProbe: { isAlive: () => boolean } | undefined;
}

/** The probe's lifetime, or null if this page has a working probe already. */
export function claimPage(): AbortController | null {
  if (globalThis.offrampProbe?.isAlive()) return null;
  globalThis.offrampProbe = { isAlive: offramp.isAlive };
  globalThis.offrampFeatures = {};
  // A page that has already loaded may have had an earlier probe. Firefox ends that one without letting it tidy up.
  if (document.readyState !== 'loading') {
    announceTakeover();
    for (const element of document.querySelectorAll(TRACES)) element.remove();
    for (const animation of document.documentElement.getAnimations()) if (animation.id === FADE_ID) animation.cancel();
  }
  return untilTakeover();
}
