import type { Section } from '../../../../core/recipes/recipe';
import { isIngredientList, used } from '../prose/is-a-dish';
import { isOrder } from '../text/cooking-words';
import { hasAmount } from '../text/line-kinds';
import { coverage, likeness, share } from '../text/plain-text';
import { itemsOf } from './draft';

const lengthOf = (lines: string[]): number => lines.join('').length;

/** Whether `shown` starts with what `declared` has and goes on much further. */
function isCutShort(declared: string[], shown: string[]): boolean {
  return (
    shown.length >= declared.length * 1.5 &&
    coverage(declared, shown.slice(0, declared.length + 1)) > 0.75 &&
    coverage(shown.slice(0, declared.length), declared) > 0.6 &&
    coverage(shown.slice(declared.length), declared) < 0.7 &&
    lengthOf(shown) > lengthOf(declared) * 1.5
  );
}

/** Whether the declared steps are only the first words of those shown. */
function isClipped(declared: string[], shown: string[]): boolean {
  if (share(declared, (it) => /(?:…|\.{3})\]?$/.test(it)) >= 0.5) return coverage(declared, shown) > 0.8;
  const isCut = (it: string): boolean =>
    !/[.!)。]$/.test(it) && shown.some((step) => step !== it && step.startsWith(it));
  return share(declared, isCut) >= 0.5 && lengthOf(shown) > lengthOf(declared) * 1.3;
}

/** Whether the page's list starts with the declared steps, and goes on with more orders. */
function goesOn(declared: string[], shown: string[]): boolean {
  const rest = shown.slice(declared.length);
  return (
    likeness(declared, shown.slice(0, declared.length)) > 0.9 &&
    lengthOf(rest) > lengthOf(declared) * 0.4 &&
    share(rest, (it) => isOrder(it) && coverage([it], declared) < 0.9) >= 0.6
  );
}

/** Whether the declared steps are the whole article, of which those shown are the part that cooks. */
function isPadded(declared: string[], shown: string[], ingredients: string[]): boolean {
  if (lengthOf(declared) < lengthOf(shown) * 1.5 || coverage(shown, declared) < 0.95) return false;
  const first = declared.findIndex((it) => likeness([it], shown.slice(0, 1)) > 0.8);
  const rest = declared.filter((it) => coverage([it], shown) < 0.8);
  return first >= 2 && used(ingredients, shown) >= 0.6 && share(rest, isOrder) < 0.5;
}

/** Declared data stands, unless the page shows the amounts or the items that it leaves out. */
export function fullerIngredients(best: Section[], other: Section[]): Section[] {
  const [declared, shown] = [itemsOf(best), itemsOf(other)];
  if (!isIngredientList(shown)) return best;
  const lacksAmounts =
    share(declared, hasAmount) < 0.25 && shown.length >= declared.length * 0.8 && used(declared, shown) > 0.6;
  return declared.length === 1 || lacksAmounts || isCutShort(declared, shown) ? other : best;
}

/** Declared data stands, unless it is a teaser, only the start of the method, the whole article, or the steps run together. */
export function fullerSteps(best: Section[], other: Section[], ingredients: string[]): Section[] {
  const [declared, shown] = [itemsOf(best), itemsOf(other)];
  const isRunTogether = declared.length === 1 && shown.length > 1 && likeness(declared, shown) > 0.9;
  if (isRunTogether || isClipped(declared, shown) || goesOn(declared, shown)) return other;
  if (isPadded(declared, shown, ingredients)) return other;
  const gain = used(ingredients, shown) - used(ingredients, declared);
  return (declared.length === 1 && gain > 0.4) || (gain > 0.15 && isCutShort(declared, shown)) ? other : best;
}
