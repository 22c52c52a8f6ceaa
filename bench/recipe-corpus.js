import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { itemsOf } from '../src/content/recipes/read/drafts/draft.ts';

const flat = (recipe) =>
  recipe && { ...recipe, ingredients: itemsOf(recipe.ingredients), steps: itemsOf(recipe.steps) };

/** One page in three is kept for checking. `bench:readers` counts its failures and does not name them, so that no rule is fitted to it. */
const isKept = (site) => createHash('sha256').update(site).digest().readUInt32BE() % 3 === 0;

/** The saved pages of a folder, each with the recipe that is expected of it. */
export async function corpusIn(folder) {
  const { isRight } = await import(pathToFileURL(path.resolve(folder, 'score.mjs')).href);
  const lines = (await fs.readFile(path.join(folder, 'expected.jsonl'), 'utf8')).trim().split('\n');
  return lines
    .map((line) => JSON.parse(line))
    .map((expected) => ({
      expected,
      kept: isKept(expected.site),
      load: async () => gunzipSync(await fs.readFile(path.join(folder, 'pages', `${expected.site}.html.gz`))),
      isRight: (recipe) => isRight(flat(recipe), expected),
    }));
}
