import { announceTakeover } from './handover';
import { ANIMATION_ID } from './root-style';

const TRACES = 'offramp-cover, offramp-alert, offramp-recipe, offramp-note, offramp-picker, style[data-offramp]';

// Runs before a probe is put into an open page. Firefox ends an earlier copy's scripts without letting them tidy up.
if (!globalThis.offrampProbe?.isAlive()) {
  announceTakeover();
  for (const element of document.querySelectorAll(TRACES)) element.remove();
  for (const animation of document.getAnimations()) if (animation.id === ANIMATION_ID) animation.cancel();
}
