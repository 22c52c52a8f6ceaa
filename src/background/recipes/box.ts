import * as v from 'valibot';
import { idOfSaved, SavedRecipeSchema, type SavedRecipe } from '../../core/recipes/box/saved-recipe';
import { boxEntryOf, BoxEntrySchema, type BoxEntry } from '../../core/recipes/box/search';
import { recipesLost } from '../../core/removed/history';
import type { App } from '../app/app';
import { announceToPages } from '../app/tabs';
import { putRemoved } from '../state/removed';
import { storageKey, type StorageKey } from '../storage/key';
import type { Batch } from '../storage/store';

const PageNumber = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(100_000));

/** The page of the index that new recipes join. */
const LAST_BOX_PAGE = storageKey('local', 'box', PageNumber, 0);

function boxPageKey(page: number): StorageKey<BoxEntry[]> {
  return storageKey('local', `box:${page}`, v.array(BoxEntrySchema), [], { isCold: true });
}

const ShelvedSchema = v.nullable(v.object({ page: PageNumber, saved: SavedRecipeSchema }));

/** A recipe, and the page of the index that lists it. */
function recipeKey(id: string): StorageKey<{ page: number; saved: SavedRecipe } | null> {
  return storageKey('local', `recipe:${id}`, ShelvedSchema, null, { isCold: true });
}

/** A save rewrites one page of the index, so its cost does not grow with the box. */
const PAGE_LENGTH = 100;

async function readPages({ store }: App): Promise<BoxEntry[][]> {
  const length = (await store.read(LAST_BOX_PAGE)) + 1;
  return Promise.all(Array.from({ length }, (_, page) => store.read(boxPageKey(page))));
}

/** Newest first. */
export async function listBox(app: App): Promise<BoxEntry[]> {
  return (await readPages(app)).flat().sort((a, b) => b.at - a.at);
}

export async function readSaved({ store }: App, id: string): Promise<SavedRecipe | null> {
  return (await store.read(recipeKey(id)))?.saved ?? null;
}

export async function readBox(app: App): Promise<SavedRecipe[]> {
  const all = await Promise.all((await listBox(app)).map(({ id }) => readSaved(app, id)));
  return all.filter((saved) => saved !== null);
}

/** Saving a recipe again brings its text up to date, and keeps its place. The text that it had can be brought back. */
export async function putRecipes(app: App, batch: Batch, recipes: SavedRecipe[]): Promise<void> {
  const replaced: SavedRecipe[] = [];
  for (const given of recipes) {
    const id = idOfSaved(given);
    const before = await batch.read(recipeKey(id));
    const last = await batch.read(LAST_BOX_PAGE);
    let page = before && before.page <= last ? before.page : last;
    let others = (await batch.read(boxPageKey(page))).filter((entry) => entry.id !== id);
    if (others.length >= PAGE_LENGTH) {
      page = last + 1;
      others = await batch.read(boxPageKey(page));
      batch.put(LAST_BOX_PAGE, page);
    }
    const saved = { ...given, at: before?.saved.at ?? given.at };
    batch.put(recipeKey(id), { page, saved });
    batch.put(boxPageKey(page), [...others, boxEntryOf(saved)]);
    if (before) replaced.push(before.saved);
  }
  await putRemoved(app, batch, { kind: 'recipes', recipes: recipesLost(replaced, recipes) });
}

export async function putInBox(app: App, saved: SavedRecipe): Promise<void> {
  await app.store.transact((batch) => putRecipes(app, batch, [saved]));
  announceToPages(app);
}

/** Goes by the index, so that a recipe which cannot be read can still be deleted. */
export async function takeFromBox(app: App, id: string, removalId?: string): Promise<SavedRecipe | null> {
  const taken = await app.store.transact(async (batch) => {
    for (const [page, entries] of (await readPages(app)).entries()) {
      const others = entries.filter((entry) => entry.id !== id);
      if (others.length < entries.length) batch.put(boxPageKey(page), others);
    }
    batch.remove(recipeKey(id));
    const saved = await readSaved(app, id);
    if (saved) await putRemoved(app, batch, { kind: 'recipes', recipes: [saved] }, removalId);
    return saved;
  });
  announceToPages(app);
  return taken;
}

/** Merging keeps the box's own copy of a recipe that both hold. */
export async function restoreBox(app: App, batch: Batch, recipes: SavedRecipe[], isMerge: boolean): Promise<void> {
  const before = await readPages(app);
  const kept = await readBox(app);
  const byId = new Map([...recipes, ...(isMerge ? kept : [])].map((saved) => [idOfSaved(saved), saved]));
  const all = [...byId.values()];
  await putRemoved(app, batch, { kind: 'recipes', recipes: recipesLost(kept, all) });
  const count = Math.max(1, Math.ceil(all.length / PAGE_LENGTH));
  for (let page = 0; page < count; page++) {
    const some = all.slice(page * PAGE_LENGTH, (page + 1) * PAGE_LENGTH);
    batch.put(boxPageKey(page), some.map(boxEntryOf));
    for (const saved of some) batch.put(recipeKey(idOfSaved(saved)), { page, saved });
  }
  batch.put(LAST_BOX_PAGE, count - 1);
  for (let page = count; page < before.length; page++) batch.remove(boxPageKey(page));
  for (const { id } of before.flat()) if (!byId.has(id)) batch.remove(recipeKey(id));
}
