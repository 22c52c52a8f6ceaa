import { TICK_MS } from '../../core/time/stopwatch';
import { ask } from '../../protocol/ask';
import type { PageState } from '../../protocol/replies';
import { watchActivity } from './activity';

/** Returns a function that reports the page's use to the background and hands its answer to `apply`. */
export function createReporter(life: AbortController, apply: (state: PageState) => Promise<unknown>): () => undefined {
  const { signal } = life;
  let last = { url: location.href, timed: window !== top, badge: '' };
  let latest = 0;

  const exchange = async (): Promise<void> => {
    const [turn, url, activeMs] = [++latest, location.href, activity.take()];
    const use = activeMs > 0 ? { url: last.url, timed: last.timed, activeMs } : undefined;
    const state = await ask('page.state', { url, use, badge: last.badge });
    if (turn !== latest || signal.aborted) return;
    last = { url, timed: state.timed, badge: state.badge };
    activity.set({
      isCovered: state.covered,
      isAudible: state.isAudible,
      dueMs: state.timed ? (state.askAfterUseMs ?? TICK_MS) : null,
    });
    await apply(state);
  };
  // A fault in Offramp must not show in the page. The next event tries again.
  const report = (): undefined => {
    if (signal.aborted) return;
    exchange().catch(() => {
      if (!offramp.isAlive()) life.abort();
    });
  };
  const activity = watchActivity(signal, report);
  return report;
}
