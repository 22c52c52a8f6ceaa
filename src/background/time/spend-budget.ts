import { countingGroups } from '../../core/blocking/next-change';
import type { PageVisit } from '../../core/pages/visit';
import { spend, timeLeft } from '../../core/time/budget';
import { isShared } from '../../core/time/shared-use';
import { MAX_TICK_MS } from '../../core/time/stopwatch';
import type { App } from '../app';
import { enforce } from '../enforce';
import { factsAbout } from '../facts';
import { inBackground } from '../shared/in-background';
import { isSyncAtRest } from '../sync/next-exchange';
import { LEDGER } from './slots';

/** Counts time on a page against its groups. The page says how long; this clock says when, and caps it. */
export async function spendBudgets(app: App, visit: PageVisit, spanMs: number): Promise<void> {
  const { policy, usage, now } = await factsAbout(app, visit.url);
  const groups = countingGroups(policy, visit, now, usage.breaks);
  if (!groups.length) return;
  const ms = Math.min(spanMs, MAX_TICK_MS);
  // Most of these writes change no rule, and the load check stands behind the last.
  const after = await app.store.update({ ...LEDGER, isEnforced: false }, (ledger) =>
    groups.reduce((sum, group) => spend(sum, group, ms, app.now()), ledger),
  );
  const hasRunOut = groups.some((group) => timeLeft(group, usage, now) > 0 && timeLeft(group, after, now) === 0);
  if (hasRunOut || (groups.some(isShared) && (await isSyncAtRest(app)))) inBackground(enforce(app));
}
