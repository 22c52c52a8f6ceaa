import type { Group } from '../../core/schema/settings';
import { listsInUse, listsOf } from '../../core/subscriptions/addresses';
import type { ListState } from '../../core/subscriptions/list-state';
import type { Copies } from '../../core/subscriptions/with-copies';
import type { App } from '../app';
import { MANAGED } from '../blocking/slots';
import type { ListSlot } from '../lookup/slots';
import { SETTINGS } from '../settings/slots';
import { copySlot, LISTS } from './slots';

/** An administrator's groups come first, so that their lists are the last to miss a limit. */
export async function allGroups({ store }: App): Promise<Group[]> {
  const [managed, settings] = await Promise.all([store.read(MANAGED), store.read(SETTINGS)]);
  return [...managed.groups, ...settings.groups];
}

export async function readCopies(
  { store }: App,
  groups: Group[],
  read = (slot: ListSlot<string[]>): Promise<string[]> => store.read(slot),
): Promise<Copies> {
  return new Map(await Promise.all(listsInUse(groups).map(async (url) => [url, await read(copySlot(url))] as const)));
}

export async function dropUnused(app: App): Promise<void> {
  const findUnused = async (): Promise<ListState[]> => {
    const wanted = listsOf(await allGroups(app));
    return (await app.store.read(LISTS)).filter(({ url }) => !wanted.includes(url));
  };
  if (!(await findUnused()).length) return;
  await app.store.transact(async (batch) => {
    const unused = await findUnused();
    const kept = (await app.store.read(LISTS)).filter((state) => !unused.some(({ url }) => url === state.url));
    batch.put(LISTS, kept);
    for (const { url } of unused) batch.remove(copySlot(url));
  });
}
