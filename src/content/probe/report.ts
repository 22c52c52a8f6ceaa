import type { PageFacts } from '../../core/pages/visit';
import { IDLE_MS, MAX_TICK_MS, TICK_MS } from '../../core/time/stopwatch';
import { send } from '../../protocol/ask';
import { entryKey } from '../blocking/referrer';
import type { Probe } from '../shared/probe';

export const isTop = window === top;
export const { isAlive } = offramp;
/** What the use that is now being counted belongs to. A frame learns whether it is timed only from its first report. */
let last: { url: string; page?: PageFacts; timed: boolean; badge?: string } = { url: location.href, timed: !isTop };
/** Unknown if the page was there before this script. */
const openedAt = document.readyState === 'loading' && last.url;
let latest = 0;
// A page that is left alone needs no `Stopwatch`. It counts from its opening `until` it is hidden or idle.
let until = 0;
let readAt = 0;
let elapsed = 0;
let ticker = 0;

export const probe: Probe = {
  isAlive,
  report,
  backlog: [],
  firstEntry: isTop && entryKey(),
  clock: () => ({ until, readAt, elapsed }),
};

/** Where a page came from is plain only while it is at its first address. After that, the follower must say. */
export function facts(): PageFacts | undefined {
  if (probe.follower) return probe.follower.facts();
  return location.href === openedAt ? { referrer: document.referrer } : undefined;
}

/** Reads the clock of a page that has no follower. Opening the page, or coming back to it, is an arrival. */
export function tick(cause?: 'arrival' | 'report'): void {
  clearTimeout(ticker);
  if (probe.follower) return;
  const now = performance.now();
  if (now - readAt > MAX_TICK_MS) until = 0;
  elapsed += Math.max(0, Math.min(now, until) - readAt);
  readAt = now;
  if (document.hidden) until = 0;
  else if (cause === 'arrival') until = now + IDLE_MS;
  if (now < until) ticker = window.setTimeout(tick, TICK_MS);
  else if (elapsed && cause !== 'report') void report();
}

/** Reports the page's use to the background, and hands its answer to the follower. */
export async function report(): Promise<true> {
  const { follower } = probe;
  tick('report');
  const spent = follower?.take() ?? { activeMs: elapsed, scrollMs: 0 };
  const use = spent.activeMs + spent.scrollMs ? { ...last, ...spent } : undefined;
  const [turn, url, page] = [++latest, location.href, facts()];
  elapsed = 0;
  const state = await send('page.state', { url, page, use, badge: last.badge, isNew: turn === 1, isAlone: !follower });
  if (turn !== latest) return true;
  if (state) last = { url, page, timed: state.timed, badge: state.badge };
  await probe.follower?.apply(state);
  return true;
}
