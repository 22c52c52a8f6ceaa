import type { Recipe } from '../../../core/recipe/recipe';
import { readCard } from './cards';
import type { Draft } from './draft';
import { readJsonLd } from './json-ld';
import { merge } from './merge';
import { readMicrodata } from './microdata';
import { type Page, pageOf } from './page';
import { readStructure } from './structure';

type Reader = (page: Page) => Draft | null;

/** Most trusted first. */
const READERS: Reader[] = [readJsonLd, readMicrodata, readCard, readStructure];

function attempt(read: Reader, page: Page): Draft | null {
  try {
    return read(page);
  } catch (error) {
    console.warn('Offramp: a recipe reader failed.', error);
    return null;
  }
}

export function readRecipe(document: Document): Recipe | null {
  const page = pageOf(document);
  return merge(
    READERS.flatMap((read) => attempt(read, page) ?? []),
    page,
  );
}
