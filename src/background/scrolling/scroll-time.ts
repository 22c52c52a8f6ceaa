import { onceFor } from '../../core/once-for';
import type { Address } from '../../core/rules/address';
import { isVideoFeed, VIDEO_GAP_MS } from '../../core/scrolling/video-feeds';
import { MAX_TICK_MS } from '../../core/time/stopwatch';
import type { Tab } from '../../platform';
import type { App } from '../app';

/** By tab, when a video feed was last moved on. */
const strokesIn = onceFor<App, Map<number, number>>(() => new Map());

/** How much of a page's report counts as scrolling. */
export function scrollTimeOf(
  app: App,
  tab: Tab,
  address: Address,
  use: { activeMs: number; scrollMs: number },
): number {
  const scrollMs = Math.min(use.scrollMs, MAX_TICK_MS);
  if (!isVideoFeed(address)) return scrollMs;
  const [strokes, now] = [strokesIn(app), app.now()];
  const sinceStroke = now - (strokes.get(tab.id) ?? -Infinity);
  if (scrollMs) strokes.set(tab.id, now);
  // The report covers the last `activeMs`, of which only the start may lie within the gap.
  const watched = Math.min(use.activeMs, sinceStroke, VIDEO_GAP_MS, VIDEO_GAP_MS - sinceStroke + use.activeMs);
  return Math.max(scrollMs, watched);
}
