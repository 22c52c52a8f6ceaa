import { announceTakeover } from '../shared/end-after-update';
import { ANIMATION_ID } from '../shared/root-style';

const TRACES =
  'offramp-cover, offramp-alert, offramp-countdown, offramp-recipe, offramp-note, offramp-picker, style[data-offramp]';

// Runs in pages that were open when Offramp started. Firefox ends an earlier copy's scripts without letting them tidy
// up, and may have started this copy's already.
announceTakeover();
const isLeftover = (thing: object): boolean => !globalThis.offrampOwn?.has(thing);
for (const element of document.querySelectorAll(TRACES)) if (isLeftover(element)) element.remove();
for (const animation of document.getAnimations())
  if (animation.id === ANIMATION_ID && isLeftover(animation)) animation.cancel();
