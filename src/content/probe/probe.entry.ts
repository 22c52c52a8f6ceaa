import type { PageFacts } from '../../core/pages/visit';
import { onSignals } from '../../protocol/signals';
import { watchForRecipe } from '../recipes/watch-for-recipe';
import { listen, loadFollower, typed } from './listen';
import { facts, isAlive, isTop, probe, report, tick } from './report';

/** Some sites rewrite their history entry, with the same address, all through a scroll. That is no move. */
let asked = '';
let checkForRecipe: () => void;

function refresh(): Promise<boolean> {
  asked = location.href;
  checkForRecipe();
  return report();
}

/** The page was opened, hidden or shown. */
function turn(isOpening?: boolean): void {
  if (!isTop) return;
  tick('arrival');
  if (document.hidden && !isOpening) return;
  if (probe.mayPlay) void loadFollower();
  void refresh();
}

function start(): void {
  if (globalThis.offrampProbe?.isAlive()) return;
  Object.assign(globalThis, { offrampProbe: probe, offrampFeatures: {}, offrampTyped: typed });
  probe.mayPlay = document.readyState !== 'loading';
  listen(turn);
  if (!isTop) return;
  onSignals({
    changed: refresh,
    present: () => true,
    facts: () => facts() ?? (loadFollower().then(facts) as Promise<PageFacts>),
    moved: () => void (location.href !== asked && refresh()),
    replace: ({ from, to }) => {
      const isUntouched = location.href === from && !typed.size;
      if (isUntouched) location.replace(to);
      return isUntouched;
    },
  });
  checkForRecipe = watchForRecipe(isAlive, () => loadFollower().then(() => probe.follower?.findRecipe()));
  turn(true);
}

// A prerendered page shares its tab with the page that the person is on, and must not act for it.
if ('prerendering' in document && document.prerendering) document.addEventListener('prerenderingchange', start);
else start();
