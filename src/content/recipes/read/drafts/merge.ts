import type { Recipe, Section } from '../../../../core/recipes/recipe';
import { isDish, isIngredientList, used } from '../prose/is-a-dish';
import { metaOf, titleOf, type Page } from '../text/page';
import { withHeadings } from './add-headings';
import { itemsOf, type Draft } from './draft';
import { fullerIngredients, fullerSteps } from './fill-from-page';
import { withFootnotes } from './footnotes';
import { splitIngredients, splitSteps } from './split-run-on';
import { withoutFaults, withoutIngredients } from './template-faults';

export function webAddress(address: string | null | undefined, base: string): string | null {
  if (!address || !URL.canParse(address, base)) return null;
  const url = new URL(address, base);
  return /^https?:$/.test(url.protocol) ? url.href : null;
}

function bestOf(all: Section[][], fuller: typeof fullerIngredients): Section[] {
  const lists = all.filter((it) => it.length > 0);
  return lists.length > 0 ? lists.reduce(withHeadings, lists.reduce(fuller)) : [];
}

/** The less that the publisher declares, the more the page has to prove. */
function isCredible(drafts: Draft[], title: string, ingredients: string[], steps: string[]): boolean {
  if (!title || ingredients.length === 0 || steps.length === 0) return false;
  const declared = drafts.filter((it) => it.declared);
  if (declared.some((it) => it.steps?.length)) return true;
  if (declared.some((it) => it.ingredients?.length)) return used(ingredients, steps) >= 0.2;
  return isIngredientList(ingredients) && isDish(title, ingredients, steps);
}

/** Takes each part from the most trusted draft that has it in full. */
export function merge(drafts: Draft[], page: Page): Recipe | null {
  const { document } = page;
  const first = <Value>(pick: (draft: Draft) => Value): NonNullable<Value> | null =>
    drafts.map(pick).find((it) => (Array.isArray(it) ? it.length : it)) ?? null;
  const title = first((it) => it.title) ?? titleOf(document);
  const lists = drafts.map((it) => withoutFaults(it.ingredients ?? []));
  const ingredients = splitIngredients(bestOf(lists, fullerIngredients));
  const items = itemsOf(ingredients);
  const methods = drafts.map((it) => withoutIngredients(withoutFaults(it.steps ?? []), items));
  const steps = splitSteps(bestOf(methods, (best, other) => fullerSteps(best, other, items)));
  if (!isCredible(drafts, title, items, itemsOf(steps))) return null;
  const base = document.baseURI;
  const recipe = {
    title,
    ingredients,
    steps,
    yield: first((it) => it.yield),
    minutes: {
      prep: first((it) => it.minutes?.prep),
      cook: first((it) => it.minutes?.cook),
      total: first((it) => it.minutes?.total),
    },
    notes: first((it) => it.notes) ?? [],
    image: first((it) => webAddress(it.image, base)) ?? webAddress(metaOf(document, 'og:image'), base),
    author: first((it) => it.author) ?? (metaOf(document, 'author') || null),
  };
  return withFootnotes(recipe, page);
}
