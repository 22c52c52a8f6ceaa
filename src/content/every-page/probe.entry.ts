import { isPlayer } from '../../core/pages/channels';
import type { PageDetails } from '../../core/pages/visit';
import { ask } from '../../protocol/ask';
import { onSignals } from '../../protocol/signals';
import { watchForRecipe } from '../recipes/watch-for-recipe';
import { listen, loadController, typed } from './listen';
import { contentScript, details, isAlive, isTop, report, stopwatch, tick } from './report';

/** Some sites rewrite their history entry, with the same address, all through a scroll. That is no move. */
let asked = '';
let checkForRecipe: () => void;

function refresh(): Promise<boolean> {
  asked = location.href;
  checkForRecipe();
  return report();
}

/** The page was opened, hidden or shown. */
function onVisibility(isOpening?: boolean): void {
  if (!isTop) return;
  // Opening a page, or coming back to it, is using it.
  if (!document.hidden) stopwatch.input(performance.now());
  tick();
  if (document.hidden && !isOpening) return;
  if (contentScript.mayPlay) void loadController();
  void refresh();
}

function start(): void {
  // A frame with no address is part of its page. A tab with none is no site.
  if (globalThis.offrampProbe?.isAlive() || (isTop && !location.protocol.startsWith('http'))) return;
  Object.assign(globalThis, { offrampProbe: contentScript, offrampFeatures: {}, offrampTyped: typed });
  contentScript.mayPlay = document.readyState !== 'loading';
  listen(onVisibility);
  if (!isTop) {
    // The background sends the script that reads a player's channel, if a group needs that.
    if (isPlayer(location)) ask('page.player', { url: location.href }).catch(() => undefined);
    return;
  }
  onSignals({
    changed: refresh,
    present: () => true,
    details: () => details() ?? (loadController().then(details) as Promise<PageDetails>),
    moved: () => void (location.href !== asked && refresh()),
    replace: ({ from, to }) => {
      const isUntouched = location.href === from && !typed.size;
      if (isUntouched) location.replace(to);
      return isUntouched;
    },
  });
  checkForRecipe = watchForRecipe(isAlive, () => loadController().then(() => contentScript.controller?.findRecipe()));
  onVisibility(true);
}

// A prerendered page shares its tab with the page that the person is on, and must not act for it.
if ('prerendering' in document && document.prerendering) document.addEventListener('prerenderingchange', start);
else start();
