import type { Recipe } from '../../../core/recipe/recipe';
import { readCard } from './cards';
import { type Draft, isWhole, itemsOf } from './draft';
import { readJsonLd } from './json-ld';
import { merge } from './merge';
import { readMicrodata } from './microdata';
import { readNamedBlocks } from './named-blocks';
import { type Page, pageOf } from './page';
import { isIngredientList } from './plausible';
import { readStructure } from './structure';

interface Reader {
  read: (page: Page) => Draft | null;
  /** It reads what the publisher declares to be a recipe, and not what the page shows. */
  declared?: boolean;
  /** It walks the whole page, so it runs only when the earlier readers leave something open. */
  needed?: (earlier: Draft[]) => boolean;
}

/** Most trusted first. */
const READERS: Reader[] = [
  { read: readJsonLd, declared: true },
  { read: readMicrodata, declared: true },
  { read: readCard },
  {
    read: readStructure,
    needed: (earlier) =>
      !earlier.some((it) => !it.declared && isWhole(it) && isIngredientList(itemsOf(it.ingredients))),
  },
  { read: readNamedBlocks, needed: (earlier) => !earlier.some(isWhole) },
];

export function readRecipe(document: Document): Recipe | null {
  const page = pageOf(document);
  const drafts: Draft[] = [];
  for (const { read, declared, needed } of READERS) {
    try {
      const draft = needed?.(drafts) === false ? null : read(page);
      if (draft) drafts.push({ ...draft, declared });
    } catch (error) {
      console.warn('Offramp: a recipe reader failed.', error);
    }
  }
  return merge(drafts, page);
}
