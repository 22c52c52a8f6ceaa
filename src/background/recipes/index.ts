import { shaped } from '../../core/check-shape';
import { Refusal } from '../../core/phrases';
import { markOf, recipeId, SavedRecipeSchema } from '../../core/recipes/box/saved-recipe';
import type { RecipesOnPage } from '../../core/recipes/recipe';
import { listMatches } from '../../core/rules/deciding-rule';
import type { App, Feature } from '../app/app';
import { showRecipeOnTab } from '../app/badge';
import { addressOfSender, signalTab, tabOf } from '../app/tabs';
import { SETTINGS } from '../state/keys';
import { pageStateOf } from '../state/page-state';
import { readState } from '../state/read-state';
import { visitIn } from '../state/visits';
import { listBox, putInBox, readBox, readSaved, restoreBox, takeFromBox } from './box';

/** Reads the tab's recipes afresh, loading the readers if need be. With `show`, opens the view too. */
async function recipesIn(app: App, tabId: number, show: boolean): Promise<RecipesOnPage> {
  let answer = await signalTab(app, tabId, 'readRecipe', { show });
  if (!answer && (await signalTab(app, tabId, 'start', { feature: 'recipe' })))
    answer = await signalTab(app, tabId, 'readRecipe', { show });
  if (answer) return answer;
  // A browser's own page holds no recipe. A tab that does not exist is the caller's mistake.
  if ((await app.platform.tabs.all()).some(({ id }) => id === tabId)) return { recipe: null, choices: [] };
  throw new Refusal('recipeNoTab', String(tabId));
}

export async function openRecipe(app: App, tabId: number): Promise<void> {
  if ((await recipesIn(app, tabId, true)).choices.length === 0) throw new Refusal('recipeNone');
}

export const recipes = {
  name: 'recipes',
  land: async (app, batch, { backup }) => backup?.recipes && restoreBox(app, batch, backup.recipes, backup.isMerge),
  handlers: {
    /** The view only names the recipe. Its text and address come from the view's own tab. */
    'recipe.save': async (app, { mark }, sender) => {
      const { id, url, isPrivate } = tabOf(sender);
      if (isPrivate) throw new Refusal('boxPrivate');
      const recipe = (await recipesIn(app, id, false)).choices.find((it) => markOf(it) === mark);
      if (!recipe) throw new Refusal('boxPageChanged');
      await putInBox(app, shaped(SavedRecipeSchema, { url, at: app.now(), recipe }));
    },

    'recipe.isSaved': async (app, { mark }, sender) =>
      (await readSaved(app, recipeId(tabOf(sender).url, mark))) !== null,

    'box.open': (app) => app.platform.tabs.open(app.platform.url('box.html')),

    'box.list': (app) => listBox(app),

    'box.get': (app, { id }) => readSaved(app, id),

    'box.all': (app) => readBox(app),

    'box.remove': (app, { id, removalId }) => takeFromBox(app, id, removalId),

    'box.put': (app, { saved }) => putInBox(app, saved),

    'recipe.get': async (app, { tabId }) => (await recipesIn(app, tabId, false)).recipe,

    'recipe.open': (app, { tabId }) => openRecipe(app, tabId),

    'recipe.here': async (app, _, sender) => {
      const { id, url } = tabOf(sender);
      return { url, ...(await recipesIn(app, id, false)) };
    },

    /** Answers whether the view should open by itself. */
    'recipe.found': async (app, { found }, sender) => {
      const tab = tabOf(sender);
      const state = await readState(app);
      const { badge, covered } = pageStateOf(state, await visitIn(app, state, tab, tab.url));
      // Time that is running out matters more.
      if (!badge) await showRecipeOnTab(app, tab.id, found);
      const { enabled, recipes } = await app.store.read(SETTINGS);
      return found && enabled && recipes.auto && !covered && !listMatches(recipes.ignore, addressOfSender(sender));
    },
  },
} satisfies Feature;
