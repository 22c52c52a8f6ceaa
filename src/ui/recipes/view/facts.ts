import { duration } from '../../../common/format-time';
import { locale, t } from '../../../common/translate';
import { toMarkdown } from '../../../core/recipes/markdown';
import type { Recipe } from '../../../core/recipes/recipe';
import { servingsOf } from '../../../core/recipes/scale';
import { withoutWww } from '../../../core/rules/address';
import { MINUTE } from '../../../core/time/local-clock';

/** `Serves 4` becomes `Serves 6`. A yield with other numbers in it is left as written, beside the multiple. */
function scaledYield(text: string, factor: number): string {
  const isOneCount = servingsOf(text) !== null && text.match(/\d+/g)?.length === 1;
  return isOneCount
    ? text.replace(/\d+/, (count) => (Number(count) * factor).toLocaleString(locale()))
    : `${text} ${t('recipeTimes', factor)}`;
}

export function factsOf({ yield: makes, minutes }: Recipe, factor: number): [name: string, value: string][] {
  const time = (count: number | null): string => (count ? duration(count * MINUTE) : '');
  const facts: [string, string][] = [
    [t('recipeYield'), makes && factor !== 1 ? scaledYield(makes, factor) : (makes ?? '')],
    [t('recipePrep'), time(minutes.prep)],
    [t('recipeCook'), time(minutes.cook)],
    [t('recipeTotal'), time(minutes.total)],
  ];
  return facts.filter(([, value]) => value);
}

export function sourceOf(url: string): string {
  return t('recipeSource', withoutWww(new URL(url).hostname));
}

export function markdownOf(recipe: Recipe, url: string, factor: number): string {
  const facts = factsOf(recipe, factor).map(([name, value]) => `${name}: ${value}`);
  return toMarkdown(recipe, url, {
    ingredients: t('recipeIngredients'),
    steps: t('recipeSteps'),
    notes: t('recipeNotes'),
    facts: recipe.author ? [t('recipeBy', recipe.author), ...facts] : facts,
    source: sourceOf(url),
  });
}
