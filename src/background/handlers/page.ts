import { factsOf, inBackground } from '../app';
import { pauseMedia } from '../in-page';
import { pageStateOf } from '../page-state';
import { signalTab } from '../signal';
import { spendOn } from '../timing';
import { showOnTab } from '../toolbar';
import { tabOf, type Handlers } from './handler';

export const pageHandlers = {
  'page.state': async (app, { url: claimed, use, badge }, sender) => {
    const tab = tabOf(sender);
    // Time in a frame is time on the page that holds it.
    const isTop = sender.frameId === 0;
    if (use?.timed) await spendOn(app, isTop ? use.url : tab.url, use.activeMs);
    const state = pageStateOf(await factsOf(app), isTop ? claimed : tab.url);
    if (state.badge || badge) inBackground(showOnTab(app, tab.id, state));
    return { ...state, isAudible: isTop && tab.isAudible };
  },

  'page.load': ({ platform }, { script }, sender) => platform.tabs.inject(tabOf(sender).id, [`js/${script}.js`]),

  'page.hush': ({ platform }, _, sender) => platform.tabs.runInFrames(tabOf(sender).id, pauseMedia),

  'frame.report': (app, { token = '', event }, sender) => signalTab(app, tabOf(sender).id, 'frame', { token, event }),
} satisfies Partial<Handlers>;
