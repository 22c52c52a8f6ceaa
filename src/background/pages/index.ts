import { wordsToSeek } from '../../core/blocking/verdict';
import { wallsOn } from '../../core/scrolling/walls';
import type { Feature } from '../app';
import { silence } from '../blocking/mute-tab';
import { noteLetIn, visitIn } from '../blocking/visits';
import { factsAbout } from '../facts';
import { hidesOn } from '../hiding/install-hiding';
import { readPreferences } from '../settings/read-preferences';
import { inBackground } from '../shared/in-background';
import { noteVisit } from '../statistics/recent-sites';
import { recordUse } from '../statistics/record-use';
import { noteProbe } from '../time/scriptless-stopwatch';
import { spendBudgets } from '../time/spend-budget';
import { showOnTab } from '../toolbar/badge';
import { equipFor, loadScripts } from './load-scripts';
import { injectProbes } from './probes';
import { tabOf } from './sender';
import { signalTab } from './signal-tabs';
import { pageStateOf } from './what-page-must-do';

export const pages = {
  listen: (app) => {
    app.platform.navigation.onAddressChange((tabId) => void signalTab(app, tabId, 'moved', {}));
    app.platform.access.onChange(() => inBackground(injectProbes(app)));
  },
  start: injectProbes,
  handlers: {
    'page.state': async (app, { url: claimed, page, use, badge, isNew, isAlone }, sender) => {
      const tab = tabOf(sender);
      // Time in a frame is time on the page that holds it.
      const isTop = sender.frameId === 0;
      if (isNew && isTop) noteProbe(app, tab.id, claimed);
      if (isNew && isTop && !tab.isPrivate) inBackground(noteVisit(app, claimed));
      if (use) {
        const usedUrl = isTop ? use.url : tab.url;
        const used = use.timed && (await visitIn(app, await factsAbout(app, usedUrl), tab, usedUrl, use.page));
        await Promise.all([used && spendBudgets(app, used, use.activeMs), recordUse(app, tab, usedUrl, use)]);
      }
      const settings = await readPreferences(app);
      const [wall] = settings.enabled ? wallsOn(settings, claimed) : [];
      const url = isTop ? claimed : tab.url;
      const facts = await factsAbout(app, url);
      const visit = await visitIn(app, facts, tab, url, page);
      const state = pageStateOf(facts, visit);
      if (isTop) inBackground(noteLetIn(app, facts, tab.id, visit));
      if (isTop) inBackground(silence(app, tab, state.covered));
      if (state.badge || badge) inBackground(showOnTab(app, tab.id, state));
      const answer = {
        ...state,
        textWords: wordsToSeek(facts.policy, visit),
        hides: hidesOn(settings, claimed),
        wallScreens: wall?.screens ?? null,
        isAudible: isTop && tab.isAudible,
      };
      if (isAlone) await equipFor(app, tab.id, sender.frameId, answer);
      return answer;
    },

    'page.load': (app, { feature }, sender) => loadScripts(app, tabOf(sender).id, sender.frameId, [feature]),

    'frame.report': (app, { token = '', event }, sender) => signalTab(app, tabOf(sender).id, 'frame', { token, event }),
  },
} satisfies Feature;
