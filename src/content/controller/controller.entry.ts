import { TICK_MS } from '../../core/time/stopwatch';
import { referrerSince } from '../blocking/referrer';
import { watchScrolling } from '../scrolling/watch-scrolling';
import type { CapturedEvent, ContentScript } from '../shared/content-script';
import { untilTakeover } from '../shared/end-after-update';
import { watchActivity } from '../time/watch-activity';
import { controlPage } from './control-page';

function follow(contentScript: ContentScript): void {
  const lifetime = untilTakeover();
  const { signal } = lifetime;
  const endIfCutOff = (): void => {
    if (!contentScript.isAlive()) lifetime.abort();
  };
  const report = (): void => void (signal.aborted || contentScript.report());
  const activity = watchActivity(contentScript, signal, report);
  const scrolling = watchScrolling(report);
  const page = window === top ? controlPage(signal, report) : null;
  const onEvent = (captured: CapturedEvent): void => {
    if (signal.aborted) return;
    activity.onEvent(captured);
    scrolling.onEvent(captured);
  };
  contentScript.controller = {
    onEvent,
    take: () => ({ activeMs: activity.take(), scrollMs: scrolling.take() }),
    details: () => (page ? { ...page.read(), referrer: referrerSince(contentScript.firstEntry) } : undefined),
    findRecipe: () => page?.findRecipe(),
    apply: async (state) => {
      if (!state) endIfCutOff();
      if (!state || signal.aborted) return;
      const dueMs = state.timed ? (state.askAfterUseMs ?? TICK_MS) : null;
      activity.set({ isCovered: state.covered, isAudible: state.isAudible, dueMs });
      // A fault in Offramp must not show in the page. The next event tries again.
      await page?.apply(state).catch(endIfCutOff);
    },
  };
  contentScript.backlog.splice(0).forEach(onEvent);
  activity.read();
}

// It may have been asked for twice, or by a page that has since left the frame.
if (globalThis.offrampProbe?.isAlive() && !globalThis.offrampProbe.controller) follow(globalThis.offrampProbe);
