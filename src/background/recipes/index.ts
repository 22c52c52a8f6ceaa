import { listMatches } from '../../core/rules/deciding-rule';
import type { Feature } from '../app';
import { visitIn } from '../blocking/visits';
import { factsAbout } from '../facts';
import { addressOfSender, tabOf } from '../pages/sender';
import { pageStateOf } from '../pages/what-page-must-do';
import { readPreferences } from '../settings/read-preferences';
import { showRecipeOnTab } from '../toolbar/badge';
import { boxHandlers } from './box-handlers';
import { openRecipe, recipesIn } from './recipe-in-tab';

export const recipes = {
  handlers: {
    ...boxHandlers,

    'recipe.get': async (app, { tabId }) => (await recipesIn(app, tabId, false)).recipe,

    'recipe.open': (app, { tabId }) => openRecipe(app, tabId),

    'recipe.here': async (app, _, sender) => {
      const { id, url } = tabOf(sender);
      return { url, ...(await recipesIn(app, id, false)) };
    },

    /** Answers whether the view should open by itself. */
    'recipe.found': async (app, { found }, sender) => {
      const tab = tabOf(sender);
      const facts = await factsAbout(app, tab.url);
      const { badge, covered } = pageStateOf(facts, await visitIn(app, facts, tab, tab.url));
      // Time that is running out matters more.
      if (!badge) await showRecipeOnTab(app, tab.id, found);
      const { enabled, recipes } = await readPreferences(app);
      return found && enabled && recipes.auto && !covered && !listMatches(recipes.ignore, addressOfSender(sender));
    },
  },
} satisfies Feature;
