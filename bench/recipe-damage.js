/** Ways to damage a saved recipe page. Each takes the document and the recipe that is expected of it. */

/** Removes JSON-LD, a page's own data, microdata and RDFa. It uses nothing outside itself, so a browser can run it. */
export function strip(page = document) {
  for (const script of page.querySelectorAll('script')) script.remove();
  for (const name of 'itemprop itemtype itemscope typeof property data-page data-props data-react-props'.split(' '))
    for (const element of page.querySelectorAll(`[${name}]:not([property^="og:"])`)) element.removeAttribute(name);
}

function removeNames(page) {
  for (const element of page.querySelectorAll('[class], [id]')) {
    element.removeAttribute('class');
    element.removeAttribute('id');
  }
}

function textNodes(node) {
  return [...node.childNodes].flatMap((it) => (it.nodeType === it.TEXT_NODE ? it : textNodes(it)));
}

const STEPS_LABEL = /instruc|direction|method|steps|pr[eé]par|zubereit|bereiding|how to|procedi|作り方/i;
const LABEL = new RegExp(`ingr[eé]di[eë]n|zutaten|材料|${STEPS_LABEL.source}`, 'i');

/** Stands in for headings that the word lists lack. */
const garbling = (label) => (page) => {
  for (const node of textNodes(page.body))
    if (node.data.trim().length < 30 && label.test(node.data)) node.data = node.data.replace(label, 'Lorem');
};

/** Stands in for a site's own template, whose class names mean something and belong to no plug-in. */
function renamePlugIns(page) {
  for (const element of page.querySelectorAll('[class]'))
    element.setAttribute('class', element.getAttribute('class').replace(/wprm|tasty|mv-create|wpzoom/g, 'own'));
}

/** Stands in for a page whose lists and headings are made by styles. */
function flatten(page) {
  for (const element of page.querySelectorAll('ul, ol, li, h2, h3, h4, h5, h6, p')) {
    const block = page.createElement('div');
    block.append(...element.childNodes);
    element.replaceWith(block);
  }
}

function deleteLines(page, lines) {
  const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const known = lines.map((it) => new Set(wordsOf(it)));
  const isIn = (words, line) => words.filter((it) => line.has(it)).length >= words.length * 0.8;
  for (const node of textNodes(page.body)) {
    const words = wordsOf(node.data);
    if (words.length > 0 && !LABEL.test(words.length < 3 ? node.data : '') && known.some((it) => isIn(words, it)))
      node.data = '';
  }
}

const bare = (page) => [strip, removeNames].forEach((damage) => damage(page));

/** Takes away what the page declares, and what its markup tells. */
export const MARKUP = {
  'No structured data': [strip],
  'Nor class names or ids': [bare],
  'Nor a known heading over the steps': [bare, garbling(STEPS_LABEL)],
  'Nor any known heading': [bare, garbling(LABEL)],
  'No class names, list tags or heading tags': [bare, flatten],
  'No plug-in or known heading, but class names': [strip, renamePlugIns, garbling(LABEL)],
};

/** Leaves an article about a dish, in which no recipe should be found. */
export const ARTICLES = {
  'Recipe deleted': [strip, (page, { ingredients, steps }) => deleteLines(page, [...ingredients, ...steps])],
  'Ingredients deleted': [strip, (page, { ingredients }) => deleteLines(page, ingredients)],
  'Steps deleted': [strip, (page, { steps }) => deleteLines(page, steps)],
};

const TEASER = 'An easy dish that the whole family will ask for again and again.';
const nameOf = (line) => line.replace(/\(.*?\)|[\p{N}/.,-]+ ?(?:\p{L}{1,4}\b\.?|\w+spoons?)?/gu, '').trim() || line;
const paragraphsOf = (page) => [...page.querySelectorAll('p')].map((it) => it.textContent.trim()).filter(Boolean);

/** Mistakes that publishers make in their data, as the properties that differ from a right declaration. */
const MISTAKES = {
  'No steps': () => ({ recipeInstructions: [] }),
  'No ingredients': () => ({ recipeIngredient: [] }),
  'Neither list': () => ({ recipeIngredient: [], recipeInstructions: [] }),
  'Names without amounts': ({ ingredients }) => ({ recipeIngredient: ingredients.map(nameOf) }),
  'Half of the ingredients': ({ ingredients }) => ({
    recipeIngredient: ingredients.slice(0, (ingredients.length + 1) / 2),
  }),
  'The first step alone': ({ steps }) => ({ recipeInstructions: steps.slice(0, 1) }),
  'Half of the steps': ({ steps }) => ({ recipeInstructions: steps.slice(0, (steps.length + 1) / 2) }),
  'Steps cut to their first words': ({ steps }) => ({ recipeInstructions: steps.map((it) => it.slice(0, 40)) }),
  'A teaser as the steps': () => ({ recipeInstructions: TEASER }),
  'Placeholders as the steps': ({ steps }) => ({
    recipeInstructions: steps.map((_, n) => (n ? 'undefined' : 'Array')),
  }),
  'Each line twice': ({ ingredients, steps }) => ({
    recipeIngredient: ingredients.flatMap((it) => [it, it]),
    recipeInstructions: steps.flatMap((it) => [it, it]),
  }),
  'The ingredients among the steps': ({ ingredients, steps }) => ({ recipeInstructions: [...ingredients, ...steps] }),
  'The whole article as the steps': ({ steps }, page) => ({
    recipeInstructions: [...new Set([...paragraphsOf(page).slice(0, 25), ...steps])].join('\n'),
  }),
};

const declaring = (mistake) => (page, expected) => {
  const { title: name, ingredients: recipeIngredient, steps: recipeInstructions } = expected;
  const script = page.querySelector('script') ?? page.body.appendChild(page.createElement('script'));
  script.setAttribute('type', 'application/ld+json');
  const recipe = { '@type': 'Recipe', name, recipeIngredient, recipeInstructions };
  script.textContent = JSON.stringify({ ...recipe, ...mistake(expected, page) });
};

/** Faulty data on a page without class names, so that no plug-in's card makes up for it. */
export const DATA = Object.fromEntries(Object.entries(MISTAKES).map(([name, it]) => [name, [bare, declaring(it)]]));
