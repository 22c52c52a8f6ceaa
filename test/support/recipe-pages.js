import { parseHTML } from 'linkedom';
import { readRecipe } from '../../src/content/recipes/read/index.ts';

export const INGREDIENTS = ['200 g flour', '2 eggs', '300 ml milk', '1 tbsp sugar'];
export const STEPS = ['Whisk the flour, sugar, eggs and milk.', 'Fry thin rounds until golden.'];
export const DECLARED = {
  '@type': 'Recipe',
  name: 'Pancakes',
  recipeIngredient: INGREDIENTS,
  recipeInstructions: STEPS,
};

export const each = (tag, items, attributes = '') => items.map((it) => `<${tag} ${attributes}>${it}</${tag}>`).join('');
export const ul = (items) => `<ul>${each('li', items)}</ul>`;
export const ol = (items) => `<ol>${each('li', items)}</ol>`;
export const ld = (data) =>
  `<script type="application/ld+json">${typeof data === 'string' ? data : JSON.stringify(data)}</script>`;
export const card = (ingredients, steps, labels = ['Ingredients', 'Method']) =>
  `<h2>${labels[0]}</h2>${ul(ingredients)}<h2>${labels[1]}</h2>${ol(steps)}`;
export const flat = (items) => [{ heading: null, items }];

export function pageOf(body, title = 'Pancakes') {
  const head = `<title>${title} | A site</title><base href="https://cook.test/a/">`;
  return parseHTML(`<html><head>${head}</head><body><h1>${title}</h1>${body}</body></html>`).document;
}

export const read = (body, title) => readRecipe(pageOf(body, title));
