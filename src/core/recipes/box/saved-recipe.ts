import * as v from 'valibot';
import { fingerprint } from '../../fingerprint';
import { WebAddress } from '../../schema/settings';
import type { Recipe } from '../recipe';

export interface SavedRecipe {
  url: string;
  /** When it was first saved. */
  at: number;
  recipe: Recipe;
}

const END_OF_YEAR_9999 = 253_402_214_400_000;
const Text = v.nullish(v.string(), null);
const Minutes = v.nullish(v.pipe(v.number(), v.minValue(0)), null);
const Sections = v.array(v.object({ heading: Text, items: v.array(v.string()) }));

export const SavedRecipeSchema = v.object({
  url: WebAddress,
  at: v.pipe(v.number(), v.minValue(0), v.maxValue(END_OF_YEAR_9999)),
  recipe: v.object({
    title: v.string(),
    ingredients: Sections,
    steps: Sections,
    yield: Text,
    minutes: v.object({ prep: Minutes, cook: Minutes, total: Minutes }),
    notes: v.array(v.string()),
    image: v.fallback(v.nullable(WebAddress), null),
    author: Text,
  }),
});

/** Tells a page's recipes apart, even two with one title. */
export function markOf({ title, ingredients }: Recipe): string {
  return fingerprint(JSON.stringify([title, ...ingredients.flatMap(({ items }) => items)]));
}

export function recipeId(url: string, mark: string): string {
  return fingerprint(`${url.replace(/#.*/s, '')} ${mark}`);
}

export function idOfSaved({ url, recipe }: SavedRecipe): string {
  return recipeId(url, markOf(recipe));
}
