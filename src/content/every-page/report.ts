import type { PageDetails } from '../../core/pages/visit';
import { Stopwatch, TICK_MS } from '../../core/time/stopwatch';
import { ask } from '../../protocol/ask';
import { entryKey } from '../blocking/referrer';
import type { ContentScript, Use } from '../shared/content-script';

export const isTop = window === top;
export const { isAlive } = offramp;
export const stopwatch = new Stopwatch();
/** What the use that is now being counted belongs to. A frame learns whether it is timed only from its first report. */
let last: { url: string; page?: PageDetails; timed: boolean; badge?: string } = { url: location.href, timed: !isTop };
/** Unknown if the page was there before this script. */
const openedAt = document.readyState === 'loading' && last.url;
let reportCount = 0;
let timer = 0;

export const contentScript: ContentScript = {
  isAlive,
  report,
  stopwatch,
  backlog: [],
  firstEntry: isTop && entryKey(),
};

/** Where a page came from is plain only while it is at its first address. After that, the controller must say. */
export function details(): PageDetails | undefined {
  if (contentScript.controller) return contentScript.controller.details();
  return location.href === openedAt ? { referrer: document.referrer } : undefined;
}

/** Keeps the stopwatch going until the controller takes it over, and reports once the page is hidden or idle. */
export function tick(): void {
  clearTimeout(timer);
  if (contentScript.controller) return;
  stopwatch.read(performance.now(), !document.hidden, false);
  if (stopwatch.isRunning) timer = window.setTimeout(tick, TICK_MS);
  else if (stopwatch.elapsed) void report();
}

function takeUse(): Use {
  if (contentScript.controller) return contentScript.controller.take();
  stopwatch.read(performance.now(), !document.hidden, false);
  return { activeMs: stopwatch.take(), scrollMs: 0 };
}

/** Reports the page's use to the background, and hands its answer to the controller. */
export async function report(): Promise<true> {
  const spent = takeUse();
  const use = spent.activeMs + spent.scrollMs ? { ...last, ...spent } : undefined;
  const [number, url, page] = [++reportCount, location.href, details()];
  const fields = { url, page, use, badge: last.badge, isNew: number === 1, isAlone: !contentScript.controller };
  const state = await ask('page.state', fields).catch(() => undefined);
  if (number !== reportCount) return true;
  if (state) last = { url, page, timed: state.timed, badge: state.badge };
  await contentScript.controller?.apply(state);
  return true;
}
