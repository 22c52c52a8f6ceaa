import { ruleForHost } from '../../core/changes/one-click-edits';
import { siteOf } from '../../core/site-name';
import type { Feature } from '../app';
import { addressOfSender } from '../pages/sender';
import { changeSettings } from '../settings/change-settings';

export const scrolling = {
  handlers: {
    'scroll.ignore': (app, { isUndo }, sender) => {
      const address = addressOfSender(sender);
      return changeSettings(app, () => [
        { kind: isUndo ? 'item.remove' : 'item.add', list: 'scroll.ignore', item: ruleForHost(siteOf(address.host)) },
      ]);
    },
  },
} satisfies Feature;
