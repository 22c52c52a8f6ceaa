import { TICK_MS } from '../../core/time/stopwatch';
import { ask } from '../../protocol/ask';
import type { CapturedEvent } from '../shared/content-script';
import { contentScript, isTop, report, stopwatch } from './report';

const EVENT_TYPES = [
  'pointerdown',
  'pointermove',
  'mousedown',
  'mouseup',
  'mousemove',
  'keydown',
  'wheel',
  'touchstart',
  'touchmove',
  'scroll',
  'input',
  'playing',
  'enterpictureinpicture',
  'visibilitychange',
  'pageshow',
  'pagehide',
];
const MAX_BACKLOG = 1000;
const FIELDS_KEPT = 50;

/** The fields that the person typed in, and never what. Frameworks hide this from a later look at the page. */
export const typed = new Set<Element>();
let loading: Promise<unknown> | undefined;
let retryAt = 0;

/** Should the controller not come, a later call asks again. */
export async function loadController(): Promise<void> {
  if (!contentScript.controller && performance.now() >= retryAt) {
    retryAt = performance.now() + TICK_MS;
    loading = ask('page.load', { feature: 'controller' }).catch(() => undefined);
  }
  await loading;
}

/** A page that scrolls by itself is not in use, and a frame that plays without sound is most likely an advert. */
function isUse({ event: { type, isTrusted }, origin }: CapturedEvent): boolean {
  if (type !== 'playing') return isTrusted && (type !== 'scroll' || contentScript.backlog.length > 0);
  contentScript.mayPlay = true;
  return !document.hidden && (isTop || !(origin as HTMLMediaElement).muted);
}

/** Captures the events that the controller will need. A page can silence any listener that is younger than its own. */
export function listen(onVisibility: () => void): void {
  const onEvent = (event: Event): void => {
    const { type, persisted } = event as PageTransitionEvent;
    const [origin] = event.composedPath();
    const captured = { event, origin, at: performance.now() };
    contentScript.controller?.onEvent(captured);
    if (type === 'input' && origin instanceof Element) typed.add(origin);
    if (typed.size > FIELDS_KEPT) typed.delete([...typed][0] as Element);
    if (type === 'visibilitychange' || (type === 'pageshow' && persisted)) onVisibility();
    else if (contentScript.controller || type === 'pageshow') return;
    else if (type === 'pagehide') {
      if (stopwatch.isRunning) void report();
    } else if (isUse(captured)) {
      if (contentScript.backlog.length < MAX_BACKLOG) contentScript.backlog.push(captured);
      void loadController();
    }
  };
  const attach = (): void => {
    for (const type of EVENT_TYPES) addEventListener(type, onEvent, { capture: true, passive: true });
  };
  attach();
  // `document.open()` takes every listener away, and gives the document a new root.
  new MutationObserver(attach).observe(document, { childList: true });
}
