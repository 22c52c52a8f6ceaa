import { parseArgs } from 'node:util';
import { parseHTML } from 'linkedom';
import { readRecipe } from '../src/content/recipes/read/index.ts';
import { print } from './figures.js';
import { corpusIn } from './recipe-corpus.js';
import { ARTICLES, DATA, MARKUP } from './recipe-damage.js';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const [folder] = positionals;
if (!folder) {
  console.error('Usage: npm run bench:readers -- <corpus folder> [--only <words of a row’s name>]');
  process.exit(2);
}

const corpus = await corpusIn(folder);

async function read({ load, expected }, damages) {
  const { document } = parseHTML((await load()).toString());
  for (const damage of damages) damage(document, expected);
  return readRecipe(document);
}

/** `isGood` judges what was read of a page. */
async function table(title, rows, isGood) {
  console.log(`\n${title}`);
  for (const [name, damages] of Object.entries(rows).filter(([it]) => it.includes(values.only ?? ''))) {
    const bad = [];
    for (const page of corpus) if (!isGood(await read(page, damages), page)) bad.push(page);
    const good = (test) => `${corpus.filter(test).length - bad.filter(test).length} of ${corpus.filter(test).length}`;
    print(name, `${good(() => true)}, and ${good(({ kept }) => kept)} of those kept for checking`);
    if (values.only)
      console.log(`  Wrong: ${bad.flatMap(({ kept, expected }) => (kept ? [] : expected.site)).join(' ')}`);
  }
}

await table('Pages right', { 'As saved': [], ...MARKUP }, (recipe, page) => page.isRight(recipe));
await table('Pages right with a mistake in their data', DATA, (recipe, page) => page.isRight(recipe));
await table('Pages in which no recipe is found', ARTICLES, (recipe) => recipe === null);
