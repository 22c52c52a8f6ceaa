import { isStop } from '../../core/settings/choices';
import { verdict } from '../../core/verdict';
import { factsOf } from '../app';
import { pauseMedia } from '../in-page';
import { signalTab } from '../signal';
import { tabOf, type Handlers } from './handler';

export const pageHandlers = {
  'page.state': async (app, { url }) => {
    const { policy, usage, now } = await factsOf(app);
    return { covered: isStop(verdict(policy, usage, url, now).action) };
  },

  'page.load': ({ platform }, { feature }, sender) => platform.tabs.inject(tabOf(sender).id, [`js/${feature}.js`]),

  'frame.report': (app, { token = '', event }, sender) => signalTab(app, tabOf(sender).id, 'frame', { token, event }),

  'page.hush': ({ platform }, _, sender) => platform.tabs.runInFrames(tabOf(sender).id, pauseMedia),
} satisfies Partial<Handlers>;
