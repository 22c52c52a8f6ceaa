import { onceFor } from '../../core/once-for';
import { MINUTE } from '../../core/time/local-clock';
import { IDLE_MS, MAX_TICK_MS, TICK_MS } from '../../core/time/stopwatch';
import type { Load, Tab } from '../../platform';
import type { App } from '../app/app';
import { showOnTab } from '../app/badge';
import { inBackground } from '../app/faults';
import { hasContentScript, webTabs } from '../app/tabs';
import { enforce } from '../state/enforce';
import { pageStateOf } from '../state/page-state';
import { readState } from '../state/read-state';
import { unreadVisit } from '../state/visits';
import { createQueue, type Queue } from '../storage/queue';
import { countUse } from './count-use';

/* Some documents take no script: a PDF viewer, a reader view, a browser's protected sites. */

/** The scriptless tabs that were in sight at the last look, and when the person last turned to one. */
interface Watch {
  tabs: Tab[];
  lookedAt: number;
  arrivedAt: number;
  cancel: () => void;
}

const memoryOf = onceFor<App, { inTurn: Queue; watch: Watch | null; isAway?: boolean }>(() => ({
  inTurn: createQueue(),
  watch: null,
}));

/** The content script times every other page. Here the background does, and keeps a timer only while one is in use. */
export function timeScriptless(app: App, isArrival: boolean): Promise<void> {
  const memory = memoryOf(app);
  return memory.inTurn(async () => {
    const { scriptless } = app.platform;
    if (!scriptless) return;
    const shown = (await webTabs(app)).filter(({ active }) => active);
    const hasScript = await Promise.all(shown.map((tab) => hasContentScript(app, tab)));
    const [before, now] = [memory.watch, app.now()];
    const arrivedAt = isArrival ? now : (before?.arrivedAt ?? 0);
    before?.cancel();
    memory.watch = null;
    const activeMs = now - (before?.lookedAt ?? now);
    for (const tab of before && activeMs <= MAX_TICK_MS ? before.tabs : []) {
      // It was only still loading.
      if (shown.some(({ id, url }, index) => id === tab.id && url === tab.url && hasScript[index])) continue;
      await countUse(app, tab, tab.url, { activeMs, scrollMs: 0 }, unreadVisit(tab));
    }
    const tabs = shown.filter((_, index) => !hasScript[index]);
    memory.isAway = false;
    if (!tabs.length) return;
    const state = await readState(app);
    if (now - arrivedAt > IDLE_MS && !(await scriptless.isInUse(IDLE_MS))) {
      memory.isAway = tabs.some((tab) => pageStateOf(state, unreadVisit(tab)).timed);
      if (before && memory.isAway) inBackground(enforce(app));
      return;
    }
    let wait = TICK_MS;
    for (const tab of tabs) {
      const page = pageStateOf(state, unreadVisit(tab));
      if (page.badge) inBackground(showOnTab(app, tab.id, page));
      wait = Math.min(wait, page.askAfterUseMs ?? wait);
    }
    memory.watch = {
      tabs,
      lookedAt: now,
      arrivedAt,
      cancel: app.after(wait, () => inBackground(timeScriptless(app, false))),
    };
  });
}

/** A page that has a content script says so at about the moment that it commits. */
const REPORT_MS = 500;
const firstReportsOf = onceFor<App, Map<number, { url: string; at: number }>>(() => new Map());

export function noteFirstReport(app: App, tabId: number, url: string): void {
  if (app.platform.scriptless) firstReportsOf(app).set(tabId, { url, at: app.now() });
}

/** A look asks the browser for every tab, so it is spared for a page whose content script reports. */
export function lookAfterLoad(app: App, { tabId, url }: Load): void {
  const [{ watch, isAway }, reports, loadedAt] = [memoryOf(app), firstReportsOf(app), app.now()];
  const look = (): void => inBackground(timeScriptless(app, true));
  if (watch ?? isAway) look();
  else
    app.after(REPORT_MS, () => {
      const report = reports.get(tabId);
      // A report of another address is from a later load, which has a turn of its own.
      if (!report || report.at < loadedAt - (report.url === url ? REPORT_MS : 0)) look();
    });
}

/** Nothing says when the person comes back. So while a budget waits on such a tab, it is looked at each minute. */
export async function nextLook(app: App): Promise<number> {
  await timeScriptless(app, false);
  return memoryOf(app).isAway ? app.now() + MINUTE : Infinity;
}
