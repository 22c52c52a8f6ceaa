import type { SavedRecipe } from '../box/saved-recipe';
import { ingredientLines, stepLines } from './lines';

function isoDuration(minutes: number | null): string | undefined {
  const whole = Math.round(minutes ?? 0);
  return whole ? `PT${Math.floor(whole / 60)}H${whole % 60}M` : undefined;
}

/** Keeps to the forms that all three importers take. docs/dev/recipe-box.md says which needs what. */
export function toSchemaOrg({ url, at, recipe }: SavedRecipe): string {
  const count = /\d+/.exec(recipe.yield ?? '')?.[0] ?? '1';
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Recipe',
    name: recipe.title,
    description: [recipe.yield === count ? null : recipe.yield, ...recipe.notes].filter(Boolean).join('\n\n'),
    url,
    image: recipe.image ?? undefined,
    author: recipe.author ? { '@type': 'Person', name: recipe.author } : undefined,
    dateCreated: `${new Date(at).toISOString().slice(0, 19)}+00:00`,
    recipeYield: count,
    prepTime: isoDuration(recipe.minutes.prep),
    cookTime: isoDuration(recipe.minutes.cook),
    totalTime: isoDuration(recipe.minutes.total),
    recipeIngredient: ingredientLines(recipe.ingredients),
    recipeInstructions: stepLines(recipe.steps),
  };
  // This JSON is often pasted into a script element, which a recipe's text must not end.
  return `${JSON.stringify(data, null, 2).replaceAll('<', '\\u003c')}\n`;
}
