import { INEDIBLE, MEASURE, NOT_EATING, STAPLE } from './food';
import { hasAmount } from './shapes';
import { share, wordsOf } from './text';

const NUTRIENT =
  /^[\d. gk]*(?:calories|kcal|energ|(?:total |saturated )?fat|carb|protein|sodium|cholesterol|fib[er]{2})/i;
const COMMON = /^(?:the|and|for|with|into|about|from|you|your|und|mit|für|pour|con|para|per|cups?|can|this|use)$/;

/** Words cut short, so that inflected forms match. */
function stemsOf(text: string): string[] {
  return wordsOf(text)
    .filter((word) => (word.length > 2 ? !COMMON.test(word) : word >= '\u3400'))
    .map((word) => word.slice(0, 4));
}

/** The share of the ingredients that the steps name. */
export function used(ingredients: string[], steps: string[]): number {
  const named = new Set(stemsOf(steps.join(' ')));
  return share(ingredients, (item) => stemsOf(item).some((stem) => named.has(stem)));
}

/** Tells a shopping list from tips, links, a nutrition table or a discussion of the ingredients. */
export function isIngredientList(items: string[]): boolean {
  return (
    items.length >= 2 &&
    share(items, (it) => hasAmount(it) && it.length < 130) >= 0.4 &&
    share(items, (it) => it.length > 130) < 0.3 &&
    share(items, (it) => NUTRIENT.test(it)) < 0.25
  );
}

/** The test for a page that does not itself claim to hold a recipe. */
export function isDish(title: string, ingredients: string[], steps: string[]): boolean {
  const items = ingredients.map((it) => it.toLowerCase());
  const staples = items.filter((it) => STAPLE.test(it)).length;
  return (
    items.length >= 3 &&
    (staples >= 2 || (staples === 1 && share(items, (it) => MEASURE.test(it)) >= 0.6)) &&
    !items.some((it) => INEDIBLE.test(it)) &&
    !NOT_EATING.test([title, ...steps].join(' ').toLowerCase()) &&
    used(items, steps) >= 0.3
  );
}
