import { phrase, type Phrase } from '../../core/phrases';
import { listsInUse, listsOf } from '../../core/subscriptions/addresses';
import { listName } from '../../core/subscriptions/catalogue';
import { dueAt, type ListState } from '../../core/subscriptions/list-state';
import { MINUTE } from '../../core/time/local-clock';
import type { App, Feature } from '../app/app';
import { inBackground } from '../app/faults';
import { copyKey } from '../state/keys';
import { allGroups } from '../state/read-state';
import { DOWNLOAD_MS } from './download';
import { LISTS, refreshList } from './refresh';

/** A try that is lost with its background is made again after this long. */
const LOST_MS = DOWNLOAD_MS + MINUTE;

async function timetable(app: App): Promise<{ url: string; at: number }[]> {
  const urls = listsInUse(await allGroups(app));
  const states = new Map((await app.store.read(LISTS)).map((state) => [state.url, state]));
  return urls.map((url) => ({ url, at: dueAt(states.get(url), app.now()) }));
}

async function dropUnused(app: App): Promise<void> {
  const findUnused = async (): Promise<ListState[]> => {
    const wanted = listsOf(await allGroups(app));
    return (await app.store.read(LISTS)).filter(({ url }) => !wanted.includes(url));
  };
  if (!(await findUnused()).length) return;
  await app.store.transact(async (batch) => {
    const unused = await findUnused();
    const kept = (await app.store.read(LISTS)).filter((state) => !unused.some(({ url }) => url === state.url));
    batch.put(LISTS, kept);
    for (const { url } of unused) batch.remove(copyKey(url));
  });
}

/** One notice, however many lists fail: without a network they all do. */
async function problems(app: App): Promise<Phrase[]> {
  const inUse = listsInUse(await allGroups(app));
  const failing = (await app.store.read(LISTS)).filter(({ url, error }) => error !== null && inUse.includes(url));
  if (failing.length > 1) return [phrase('listsFailing', failing.length)];
  return failing.map(({ url, updatedAt, error }) =>
    phrase(updatedAt === null ? 'listNeverFetched' : 'listFailing', listName(url), error ?? ''),
  );
}

export const subscriptions = {
  name: 'subscriptions',
  problems,
  shown: [LISTS],
  settle: dropUnused,
  apply: async (app) => {
    for (const { url, at } of await timetable(app)) if (at <= app.now()) inBackground(refreshList(app, url));
  },
  wakeAt: async (app) =>
    Math.min(...(await timetable(app)).map(({ at }) => (at > app.now() ? at : app.now() + LOST_MS))),
  handlers: {
    'lists.get': async ({ store }) =>
      (await store.read(LISTS)).map(({ url, count, updatedAt, error }) => ({ url, count, updatedAt, error })),

    'lists.refresh': async (app, { urls }) => {
      const chosen = listsOf(await allGroups(app)).filter((url) => urls?.includes(url) ?? true);
      await Promise.all(chosen.map((url) => refreshList(app, url)));
    },
  },
} satisfies Feature;
