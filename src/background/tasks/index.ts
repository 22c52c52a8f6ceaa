import { Refusal } from '../../core/phrases';
import { parseAddress } from '../../core/rules/address';
import type { Feature } from '../app/app';
import { announce } from '../app/tabs';
import { changeSettings } from '../state/changes';
import { SAVED } from '../state/keys';

/** Tasks and saved links. The cover may change these, and no other setting. */
export const tasks = {
  name: 'tasks',
  shown: [SAVED],
  land: async ({ store }, batch, { backup }) => {
    if (!backup) return;
    const links = [...backup.saved, ...(backup.isMerge ? await store.read(SAVED) : [])];
    batch.put(SAVED, [...new Map(links.map((link) => [link.url, link])).values()]);
  },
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
