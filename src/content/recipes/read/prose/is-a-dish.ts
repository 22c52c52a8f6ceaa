import { COOKING, INEDIBLE, MEASURE, NOT_EATING, STAPLE } from '../text/food-words';
import { isAction } from '../text/cooking-words';
import { hasAmount, isSentence, NUMBERED } from '../text/line-kinds';
import { share, wordsOf } from '../text/plain-text';

const NUTRIENT =
  /^[\d. gk]*(?:calories|kcal|energ|(?:total |saturated |trans )?fat|(?:total )?carb|protein|sodium|cholesterol|(?:dietary )?fib[er]{2}|kalori|fett|eiwei|kohlenh|glucides|lipides|カロリー|炭水化物|脂質|たんぱく質)/i;
const COMMON = /^(?:the|and|for|with|into|about|from|you|your|und|mit|für|pour|con|para|per|cups?|can|this|use)$/;

export const isNutrient = (text: string): boolean => NUTRIENT.test(text);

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

/** Tells a shopping list from tips, links, a table of nutrients or conversions, or a discussion of the ingredients. */
export function isIngredientList(items: string[]): boolean {
  return (
    items.length >= 2 &&
    share(items, (it) => hasAmount(it) && it.length < 130 && !/[?!]/.test(it)) >= 0.4 &&
    share(items, (it) => it.length > 130) < 0.3 &&
    share(items, (it) => isSentence(it) && !/^\p{N}/u.test(it.replace(NUMBERED, '')) && isAction(it)) < 0.5 &&
    share(items, (it) => isNutrient(it) || it.includes('=')) < 0.3
  );
}

/** The test for a page that does not itself claim to hold a recipe. */
export function isDish(title: string, ingredients: string[], steps: string[]): boolean {
  const items = ingredients.map((it) => it.toLowerCase());
  const method = steps.join(' ').toLowerCase();
  const staples = items.filter((it) => STAPLE.test(it)).length;
  return (
    items.length >= 3 &&
    share(items, (it) => it.length > 70 && !/^\p{N}/u.test(it)) < 0.5 &&
    (staples >= 2 || (staples === 1 && share(items, (it) => MEASURE.test(it)) >= 0.6)) &&
    !items.some((it) => INEDIBLE.test(it)) &&
    !NOT_EATING.test(`${title.toLowerCase()} ${method}`) &&
    (used(items, steps) >= 0.35 || (COOKING.test(method) && share(items, (it) => MEASURE.test(it)) >= 0.5))
  );
}
