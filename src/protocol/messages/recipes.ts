import * as v from 'valibot';
import { SavedRecipeSchema, type SavedRecipe } from '../../core/recipes/box/saved-recipe';
import type { BoxEntry } from '../../core/recipes/box/search';
import type { Recipe, RecipesOnPage } from '../../core/recipes/recipe';
import { REMOVAL } from './removed';

export const recipesRequests = {
  'recipe.get': v.object({ tabId: v.number() }),
  'recipe.open': v.object({ tabId: v.number() }),
  'recipe.here': v.object({}),
  'recipe.found': v.object({ found: v.boolean() }),
  'recipe.save': v.object({ mark: v.string() }),
  'recipe.isSaved': v.object({ mark: v.string() }),
  'box.open': v.object({}),
  'box.list': v.object({}),
  'box.get': v.object({ id: v.string() }),
  'box.all': v.object({}),
  'box.remove': v.object({ id: v.string(), ...REMOVAL }),
  'box.put': v.object({ saved: SavedRecipeSchema }),
};

export interface RecipesValues {
  'recipe.get': Recipe | null;
  'recipe.here': RecipesOnPage & { url: string };
  'recipe.found': boolean;
  'recipe.isSaved': boolean;
  'box.list': BoxEntry[];
  'box.get': SavedRecipe | null;
  'box.all': SavedRecipe[];
  'box.remove': SavedRecipe | null;
}
