import { expect } from 'chai';
import { card, DECLARED, each, flat, INGREDIENTS, ld, ol, read, ul } from '../../support/recipe-pages.js';

const STEPS = [
  'Whisk the flour and the sugar together in a wide bowl.',
  'Add the eggs and the milk, and beat until no lumps are left.',
  'Heat a pan, and pour in a thin layer of the batter.',
  'Fry each round for 2 minutes a side, and serve at once.',
];
const WHOLE = { ingredients: flat(INGREDIENTS), steps: flat(STEPS) };
const STORY = [
  'These were a Sunday habit in my family for as long as I can remember, and nobody ever tired of them.',
  'I have tried a dozen other versions over the years, and I always come back to this plain one in the end.',
  'Do you like yours thin or thick? There are two schools, and they will never agree with each other.',
];

describe('a recipe with a mistake in its data', () => {
  const MISTAKES = {
    'each line twice': {
      recipeIngredient: INGREDIENTS.flatMap((it) => [it, it]),
      recipeInstructions: STEPS.flatMap((it) => [it, it]),
    },
    placeholders: { recipeInstructions: ['[object Object]', 'undefined', 'Array'] },
    'steps cut to their first words': { recipeInstructions: STEPS.map((it) => it.slice(0, 28)) },
    'half of the steps': { recipeInstructions: STEPS.slice(0, 2) },
    'the ingredients among the steps': { recipeInstructions: [...INGREDIENTS, ...STEPS] },
    'the whole article as the steps': { recipeInstructions: [...STORY, ...STEPS] },
  };
  for (const [name, fields] of Object.entries(MISTAKES))
    it(`is put right after ${name}`, () => {
      const page = ld({ ...DECLARED, ...fields }) + each('p', STORY) + card(INGREDIENTS, STEPS);
      expect(read(page)).to.deep.include(WHOLE);
    });

  it('keeps right steps that the page follows with talk', () => {
    const shown = `<h2>Ingredients</h2>${ul(INGREDIENTS)}<h2>Method</h2>${each('p', [...STEPS, ...STORY])}`;
    expect(read(ld({ ...DECLARED, recipeInstructions: STEPS }) + shown)).to.deep.include(WHOLE);
  });
});

describe('a recipe that its page does not declare', () => {
  const PAGES = {
    'no heading and no list': each('p', [...STORY, ...INGREDIENTS, ...STEPS]),
    'nutrients straight after the steps':
      card(INGREDIENTS, STEPS) + ul(['In each one', '160 Calories', '2g Fat', '10g Carbs', '23g Protein']),
    'the list again in other units': card(
      [...INGREDIENTS, '7 oz flour', '2 eggs', '1¼ cups milk', '1 tbsp sugar'],
      STEPS,
    ),
  };
  for (const [name, body] of Object.entries(PAGES))
    it(`is read with ${name}`, () => expect(read(body)).to.deep.include(WHOLE));

  it('is read under headings that no word list has', () => {
    const { ingredients, steps } = read(card(INGREDIENTS, STEPS, ['Gather', 'Off we go']));
    expect([ingredients, steps.flatMap(({ items }) => items)]).to.deep.equal([flat(INGREDIENTS), STEPS]);
  });

  it('keeps two parts that have the same foods', () => {
    const both = ['200 g flour', '50 g sugar', '90 g butter', '60 g flour', '30 g sugar', '40 g butter'];
    expect(read(card(both, STEPS)).ingredients).to.deep.equal(flat(both));
  });

  const ARTICLES = {
    'an index of dishes':
      ul(['Boiled eggs 3404 views', 'Butter and sugar bread 2403 views', 'Steamed egg cake 791 views']) +
      ol(['Butter and sugar bread, with 55 comments', 'Steamed egg cake, with 34 comments']),
    'a shopping list and talk': ul(INGREDIENTS) + each('p', STORY),
    'a list and notes, with no method': `<h2>Ingredients</h2>${ul(INGREDIENTS)}<h2>Notes</h2>${ul([
      'The milk and eggs are best at room temperature.',
      'Any white flour or sugar will do for these.',
    ])}`,
  };
  for (const [name, body] of Object.entries(ARTICLES))
    it(`is not made up from ${name}`, () => expect(read(body)).to.equal(null));
});
