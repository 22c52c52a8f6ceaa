import { withExpressions } from '../../common/load-expressions';
import { decodeBytes } from '../../core/importing/decode';
import { listRulesIn } from '../../core/importing/list-rules';
import { MAX_LISTS, MAX_RULES } from '../../core/limits';
import { Refusal } from '../../core/phrases';
import { countRules } from '../../core/settings/document';
import { listsOf } from '../../core/subscriptions/addresses';
import { untried, type ListState } from '../../core/subscriptions/list-state';
import type { App } from '../app';
import { errorText } from '../shared/error-text';
import type { Batch } from '../storage/store';
import { allGroups } from './copies';
import { download } from './download';
import { copySlot, LISTS } from './slots';

type Change = (state: ListState, batch: Batch) => Partial<ListState> | Promise<Partial<ListState>>;

/** Keeps the outcome of a try, unless the list was removed meanwhile. */
function record(app: App, url: string, change: Change): Promise<void> {
  return app.store.transact(async (batch) => {
    if (!listsOf(await allGroups(app)).includes(url)) return;
    const states = await app.store.read(LISTS);
    const before = states.find((state) => state.url === url) ?? untried(url);
    const after = { ...before, triedAt: app.now(), ...(await change(before, batch)) };
    batch.put(LISTS, [...states.filter((state) => state !== before), after]);
  });
}

/** A list counts once for each group that has it, as each gets request rules of its own. */
async function checkRoom(app: App, url: string, count: number): Promise<void> {
  const groups = await allGroups(app);
  const counts = new Map((await app.store.read(LISTS)).map((state) => [state.url, state.count])).set(url, count);
  const uses = groups.flatMap((group) => listsOf([group]));
  const total = uses.reduce((sum, each) => sum + (counts.get(each) ?? 0), countRules(groups));
  if (total > MAX_RULES) throw new Refusal('listNoRoom', total, MAX_RULES);
}

async function fetchAndKeep(app: App, url: string): Promise<void> {
  const place = listsOf(await allGroups(app)).indexOf(url);
  if (place === -1) return;
  if (place >= MAX_LISTS) throw new Refusal('listsTooMany', MAX_LISTS);
  const known = (await app.store.read(LISTS)).find((state) => state.url === url);
  const hasCopy = (await app.store.read(copySlot(url))).length > 0;
  const fetched = await download(app, url, known && hasCopy ? known.conditions : {});
  const current = { updatedAt: app.now(), failures: 0, error: null };
  if (!fetched) return record(app, url, () => current);
  const { text } = decodeBytes(fetched.bytes);
  const rules = await withExpressions(app.platform, () => listRulesIn(text));
  return record(app, url, async (_, batch) => {
    const copy = await app.store.read(copySlot(url));
    if (rules.length > copy.length) await checkRoom(app, url, rules.length);
    if (rules.length !== copy.length || rules.some((rule, index) => rule !== copy[index]))
      batch.put(copySlot(url), rules);
    return { ...current, count: rules.length, conditions: fetched.conditions };
  });
}

/** Whatever goes wrong, the last good copy stays. */
export async function updateList(app: App, url: string): Promise<void> {
  try {
    await fetchAndKeep(app, url);
  } catch (error) {
    await record(app, url, ({ failures }) => ({ failures: failures + 1, error: errorText(app, error) }));
  }
}
