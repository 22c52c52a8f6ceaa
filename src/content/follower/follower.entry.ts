import { TICK_MS } from '../../core/time/stopwatch';
import { referrerSince } from '../blocking/referrer';
import { watchScrolling } from '../scrolling/watch-scrolling';
import { untilTakeover } from '../shared/end-after-update';
import type { Heard, Probe } from '../shared/probe';
import { watchActivity } from '../time/watch-activity';
import { followPage } from './follow-page';

function follow(probe: Probe): void {
  const life = untilTakeover();
  const { signal } = life;
  const endIfCutOff = (): void => {
    if (!probe.isAlive()) life.abort();
  };
  const report = (): void => void (signal.aborted || probe.report());
  const activity = watchActivity(probe, signal, report);
  const scrolling = watchScrolling(report);
  const page = window === top ? followPage(signal, report) : null;
  const hear = (heard: Heard): void => {
    if (signal.aborted) return;
    activity.hear(heard);
    scrolling.hear(heard);
  };
  probe.follower = {
    hear,
    take: () => ({ activeMs: activity.take(), scrollMs: scrolling.take() }),
    facts: () => (page ? { ...page.read(), referrer: referrerSince(probe.firstEntry) } : undefined),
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
  probe.backlog.splice(0).forEach(hear);
  activity.read();
}

// It may have been asked for twice, or by a page that has since left the frame.
if (globalThis.offrampProbe?.isAlive() && !globalThis.offrampProbe.follower) follow(globalThis.offrampProbe);
