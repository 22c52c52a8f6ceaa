import { TICK_MS } from '../../core/time/stopwatch';
import { send } from '../../protocol/ask';
import type { Heard } from '../shared/probe';
import { isTop, probe, report } from './report';

const TYPES =
  'pointerdown pointermove mousedown mouseup mousemove keydown wheel touchstart touchmove scroll input playing enterpictureinpicture visibilitychange pageshow pagehide';
const MAX_BACKLOG = 1000;
const FIELDS_KEPT = 50;

/** The fields that the person typed in, and never what. Frameworks hide this from a later look at the page. */
export const typed = new Set<Element>();
let loading: Promise<unknown> | undefined;
let retryAt = 0;

/** Should the follower not come, a later call asks again. */
export async function loadFollower(): Promise<void> {
  if (!probe.follower && performance.now() >= retryAt) {
    retryAt = performance.now() + TICK_MS;
    loading = send('page.load', { feature: 'follower' });
  }
  await loading;
}

/** A page that scrolls by itself is not in use, and a frame that plays without sound is most likely an advert. */
function isUse({ event: { type, isTrusted }, origin }: Heard): boolean {
  if (type !== 'playing') return isTrusted && (type !== 'scroll' || probe.backlog.length > 0);
  probe.mayPlay = true;
  return !document.hidden && (isTop || !(origin as HTMLMediaElement).muted);
}

/** Hears all that the follower will need. Only a listener that is older than the page's own cannot be silenced by them. */
export function listen(onTurn: () => void): void {
  const hear = (event: Event): void => {
    const { type, persisted } = event as PageTransitionEvent;
    const [origin] = event.composedPath();
    const heard = { event, origin, at: performance.now() };
    probe.follower?.hear(heard);
    if (type === 'input' && origin instanceof Element) typed.add(origin);
    if (typed.size > FIELDS_KEPT) typed.delete([...typed][0] as Element);
    if (type === 'visibilitychange' || (type === 'pageshow' && persisted)) onTurn();
    else if (probe.follower || type === 'pageshow') return;
    else if (type === 'pagehide') void (probe.clock().until && report());
    else if (isUse(heard)) {
      if (probe.backlog.length < MAX_BACKLOG) probe.backlog.push(heard);
      void loadFollower();
    }
  };
  const attach = (): void => {
    for (const type of TYPES.split(' ')) addEventListener(type, hear, { capture: true, passive: true });
  };
  attach();
  // `document.open()` takes every listener away, and gives the document a new root.
  new MutationObserver(attach).observe(document, { childList: true });
}
