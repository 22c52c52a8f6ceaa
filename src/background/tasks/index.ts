import { Refusal } from '../../core/phrases';
import { parseAddress } from '../../core/rules/address';
import type { Feature } from '../app';
import { announce } from '../pages/signal-tabs';
import { changeSettings } from '../settings/change-settings';
import { SAVED } from './slots';

/** Tasks and saved links. The cover may change these, and no other setting. */
export const tasks = {
  shown: [SAVED],
  handlers: {
    'task.add': (app, { text }) => changeSettings(app, () => [{ kind: 'item.add', list: 'tasks', item: { text } }]),

    'task.tick': (app, { text, done }) => changeSettings(app, () => [{ kind: 'task.tick', text, done }]),

    'saved.add': async (app, { url, at = app.now() }) => {
      if (!parseAddress(url)) throw new Refusal('notAnAddress', url);
      await app.store.update(SAVED, (links) =>
        [{ url, at }, ...links.filter((link) => link.url !== url)].sort((a, b) => b.at - a.at),
      );
      await announce(app);
    },

    'saved.remove': async (app, { url }) => {
      await app.store.update(SAVED, (links) => links.filter((link) => link.url !== url));
      await announce(app);
    },
  },
} satisfies Feature;
