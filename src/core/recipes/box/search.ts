import * as v from 'valibot';
import { withoutWww } from '../../rules/address';
import { idOfSaved, type SavedRecipe } from './saved-recipe';

/** What the list shows of a recipe, and the words that find it. */
export const BoxEntrySchema = v.object({
  id: v.string(),
  title: v.string(),
  site: v.string(),
  at: v.number(),
  words: v.string(),
});
export type BoxEntry = v.InferOutput<typeof BoxEntrySchema>;

function wordsOf(text: string): string[] {
  const folded = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  return folded.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

export function boxEntryOf(saved: SavedRecipe): BoxEntry {
  const { title, author, ingredients } = saved.recipe;
  const site = withoutWww(new URL(saved.url).hostname);
  const words = wordsOf([title, site, author ?? '', ...ingredients.flatMap(({ items }) => items)].join(' '));
  return { id: idOfSaved(saved), title, site, at: saved.at, words: [...new Set(words)].join(' ') };
}

/** Every word must be in the title, site, author or ingredients. Case and accents do not count. */
export function searchBox(entries: BoxEntry[], query: string): BoxEntry[] {
  const wanted = wordsOf(query);
  if (!wanted.length) return entries.filter(({ title }) => title.includes(query.trim()));
  return entries.filter(({ words }) => wanted.every((word) => words.includes(word)));
}
