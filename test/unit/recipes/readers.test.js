import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { mayHoldRecipe } from '../../../src/content/recipes/recipe-hint.ts';
import { minutesOf } from '../../../src/content/recipes/read/text/duration.ts';
import { readRecipe, readRecipes } from '../../../src/content/recipes/read/index.ts';
import {
  card,
  DECLARED,
  each,
  flat,
  INGREDIENTS,
  ld,
  ol,
  pageOf,
  read,
  STEPS,
  ul,
} from '../../support/recipe-pages.js';

const appData = (recipe) => `<script type="application/json">${JSON.stringify({ props: { recipe } })}</script>`;
const APP_RECIPE = {
  title: 'Pancakes',
  ingredientGroups: [
    {
      ingredients: [
        { amount: 200, unit: { name: 'g' }, ingredient: { name: 'flour' } },
        { quantity: '2', name: 'eggs' },
        { name: '300 ml milk', amount: 300 },
        '1 tbsp sugar',
      ],
    },
  ],
  method: STEPS.map((it) => ({ description: `<p>${it}</p>` })),
};

describe('the recipe readers', () => {
  const PAGES = {
    'JSON-LD': ld(DECLARED),
    'a graph with references': ld({
      '@graph': [
        { ...DECLARED, '@type': ['Recipe', 'Article'], recipeInstructions: STEPS.map((_, n) => ({ '@id': `#${n}` })) },
        ...STEPS.map((text, n) => ({ '@id': `#${n}`, '@type': 'HowToStep', text })),
      ],
    }),
    'broken JSON after another block': ld('{') + ld(`${JSON.stringify(DECLARED).replace(/]}$/, ',],}')};`),
    'steps given as escaped HTML': ld({ ...DECLARED, recipeInstructions: ol(STEPS).replaceAll('<', '&amp;lt;') }),
    'a list declared twice': ld({ ...DECLARED, recipeIngredient: [...INGREDIENTS, ...INGREDIENTS] }),
    'JSON-LD without steps': ld({ ...DECLARED, recipeInstructions: [] }) + card(INGREDIENTS, STEPS),
    'JSON-LD without amounts':
      ld({ ...DECLARED, recipeIngredient: ['flour', 'eggs', 'milk', 'sugar'] }) + card(INGREDIENTS, STEPS),
    'JSON-LD encoded twice': ld(JSON.stringify(JSON.stringify(DECLARED))),
    'JSON-LD with the wrong type': ld({ ...DECLARED, '@type': 'Article' }),
    'JSON-LD in two halves': ld({ ...DECLARED, recipeInstructions: [] }) + ld({ ...DECLARED, recipeIngredient: [] }),
    'an empty list beside its older name': ld({ ...DECLARED, recipeIngredient: [], ingredients: INGREDIENTS }),
    'lists as a string and as a numbered object': ld({
      ...DECLARED,
      recipeIngredient: JSON.stringify(INGREDIENTS),
      recipeInstructions: { ...STEPS },
    }),
    'numbered steps in one string': ld({ ...DECLARED, recipeInstructions: `1. ${STEPS[0]} 2. ${STEPS[1]}` }),
    'steps joined with nothing': ld({ ...DECLARED, recipeInstructions: STEPS.join('') }),
    'steps in one string that the page sets apart':
      ld({ ...DECLARED, recipeInstructions: STEPS.join(' ') }) + card(INGREDIENTS, STEPS),
    'steps that are clipped':
      ld({ ...DECLARED, recipeInstructions: STEPS.map((it) => `${it.slice(0, 15)}…`) }) + card(INGREDIENTS, STEPS),
    'ingredients in one string': ld({ ...DECLARED, recipeIngredient: INGREDIENTS.join(', ') }),
    'Markdown in steps': ld({ ...DECLARED, recipeInstructions: STEPS.map((it) => it.replace('flour', '**flour**')) }),
    'the data of the page’s own program': `<h2>Ingredients</h2>${appData(APP_RECIPE)}`,
    'such data in an attribute': `<h2>Ingredients</h2><div data-page='${JSON.stringify({ APP_RECIPE })}'></div>`,
    'ingredients as labels of checkboxes': `<h2>Ingredients</h2><div>${each(
      'label',
      INGREDIENTS.map((it) => `<input type="checkbox">${it}`),
    )}</div><h2>Method</h2>${ol(STEPS)}`,
    'a button as a word of a step': card(
      INGREDIENTS,
      STEPS.map((it) => it.replace('golden', '<button>golden</button>')),
    ),
    'steps with their numbers beside them': card(
      INGREDIENTS,
      STEPS.map((it, n) => `<p>${n + 1}</p><p>${it}</p>`),
    ),
    'a plea for reviews as the last step': card(INGREDIENTS, [...STEPS, 'If you make this, please leave a review.']),
    'calories and a shop among the ingredients': card(
      ['312 kcal a portion', ...INGREDIENTS, 'Auf die Einkaufsliste'],
      STEPS,
    ),
    microdata: `<div itemscope itemtype="https://schema.org/Recipe">${each('p', INGREDIENTS, 'itemprop="recipeIngredient"')}
      <div itemprop="recipeInstructions">${ol(STEPS)}</div></div>`,
    RDFa: `<div typeof="schema:Recipe">${each('p', INGREDIENTS, 'property="schema:recipeIngredient"')}
      ${each('p', STEPS, 'property="schema:recipeInstructions"')}</div>`,
    'a plug-in card': `<div class="tasty-recipes"><div class="tasty-recipes-ingredients">${ul(INGREDIENTS)}</div>
      <div class="tasty-recipes-instructions">${ol(STEPS)}</div></div>`,
    'headings and lists': `<p>My life story.</p>${card(INGREDIENTS, STEPS)}<p>Follow me for more of these.</p>`,
    'paragraphs and line breaks': `<p><b>Ingredients:</b><br>${INGREDIENTS.join('<br>')}</p>${each('p', STEPS)}<h3>Comments</h3><p>Lovely, I made these twice.</p>`,
    'a grid of amounts and names': `<h2>Ingredients</h2><div>${each(
      'div',
      INGREDIENTS.flatMap((it) => it.split(/(?<=\d) /)),
    )}</div><h2>Method</h2>${ol(STEPS)}`,
  };
  for (const [name, body] of Object.entries(PAGES)) {
    it(`read ${name}, and leave the page as it was`, () => {
      const document = pageOf(body);
      const before = document.toString();
      expect(readRecipe(document)).to.deep.include({
        title: 'Pancakes',
        ingredients: flat(INGREDIENTS),
        steps: flat(STEPS),
      });
      expect(mayHoldRecipe(document)).to.equal(true);
      expect(document.toString()).to.equal(before);
    });
  }

  for (const [labels, ingredients, steps] of [
    [['Zutaten', 'Zubereitung'], ['200 g Mehl', '2 Eier', '300 ml Milch'], ['Mehl, Eier und Milch verrühren.']],
    [
      ['Ингредиенты', 'Приготовление'],
      ['Мука 200 г', 'Яйца 2 шт', 'Молоко 300 мл'],
      ['Смешайте яйца и молоко с мукой.'],
    ],
    [['【材料】', '【作り方】'], ['卵 2個', '砂糖 大さじ1', '塩 少々'], ['卵に砂糖と塩を加えてよく混ぜ、焼きます。']],
  ]) {
    it(`read a page headed ${labels.join(' and ')}`, () => {
      const document = pageOf(card(ingredients, steps, labels));
      expect(readRecipe(document)).to.deep.include({ ingredients: flat(ingredients), steps: flat(steps) });
      expect(mayHoldRecipe(document)).to.equal(true);
    });
  }

  it('keep what is declared beside the lists', () => {
    const recipe = read(
      ld({
        ...DECLARED,
        name: 'Mum&amp;#39;s <b>pancakes</b>',
        recipeInstructions: [{ '@type': 'HowToSection', name: 'Batter', itemListElement: STEPS }],
        recipeYield: [8, '8 pancakes'],
        totalTime: 'PT1H5M',
        image: [{ url: '../p.jpg' }],
        author: { name: 'Ada' },
      }),
    );
    expect(recipe).to.deep.include({
      title: "Mum's pancakes",
      steps: [{ heading: 'Batter', items: STEPS }],
      yield: '8 pancakes',
      minutes: { prep: null, cook: null, total: 65 },
      image: 'https://cook.test/p.jpg',
      author: 'Ada',
    });
  });

  it('take headings, yield, times and notes from the page', () => {
    const [batter, topping] = [INGREDIENTS.slice(0, 3), INGREDIENTS.slice(3)];
    const recipe =
      read(`${ld(DECLARED)}<p>Serves 4</p><p>Prep time: 10 minutes</p><h2>Ingredients</h2><h3>Batter</h3>${ul(batter)}
      <h3>Topping</h3>${ul(topping)}<h2>Method</h2>${ol(STEPS)}<h2>Notes</h2><p>They freeze well.</p>`);
    expect(recipe).to.deep.include({
      ingredients: [
        { heading: 'Batter', items: batter },
        { heading: 'Topping', items: topping },
      ],
      yield: 'Serves 4',
      minutes: { prep: 10, cook: null, total: null },
      notes: ['They freeze well.'],
    });
  });

  it('accept only a web address as the picture', () => {
    expect(read(ld({ ...DECLARED, image: 'javascript:void(0)' })).image).to.equal(null);
  });

  it('read times in ISO 8601 and in words', () => {
    const times = ['P0DT1H30M', 'PT5400S', '1 hr 30 mins', '1½ hours', '1h30', '90'];
    expect(times.map(minutesOf)).to.deep.equal(times.map(() => 90));
    expect(minutesOf('overnight')).to.equal(null);
    const written = {
      '1 1/4 hours': 75,
      '1¼ Hours': 75,
      'about 3/4 hour': 45,
      '45 minutes (12 halves)': 45,
      '2 days 3 hrs': 3060,
    };
    expect(Object.keys(written).map(minutesOf)).to.deep.equal(Object.values(written));
  });

  it('keep steps and ingredients that start like a label or a button', () => {
    const steps = [...STEPS, 'Portion the dough into 12 balls.', 'Bake 25 minutes until golden'];
    const ingredients = [...INGREDIENTS, 'Imperial stout, 200 ml'];
    const paragraphs = `<h2>Ingredients</h2>${ul([...ingredients, 'Metric'])}<h2>Method</h2>${each('p', [...steps, 'Cook 25 min'])}`;
    for (const body of [card(ingredients, steps), paragraphs])
      expect(read(body)).to.deep.include({ ingredients: flat(ingredients), steps: flat(steps) });
  });

  it('do not take the site’s name for the title', () => {
    const body = `<h1><a href="/">A site</a></h1><h2>Pancakes</h2>${card(INGREDIENTS, STEPS)}`;
    const { document } = parseHTML(
      `<html><head><title>Thin pancakes | A site</title><meta property="og:title" content="A site"></head><body>${body}</body></html>`,
    );
    expect(readRecipe(document).title).to.equal('Thin pancakes');
  });

  it('keep inch marks and quoted words that break the JSON', () => {
    const steps = ['Heat a 9" pan, then a 10" pan.', 'Fry until "lacy", then turn.'];
    const json = JSON.stringify({ ...DECLARED, recipeInstructions: steps }).replaceAll('\\"', '"');
    expect(read(ld(json)).steps).to.deep.equal(flat(steps));
  });

  it('do not split a step at numbers that count nothing', () => {
    const step = 'Heat to gas mark 1. Whisk 1.5 cups of milk in. Turn up to mark 2. Fry.';
    expect(read(ld({ ...DECLARED, recipeInstructions: step })).steps).to.deep.equal(flat([step]));
  });

  it('read a list inside a heading that was left open', () => {
    const steps = [...STEPS, 'Serve hot with lemon'];
    expect(
      read(`<h2>Ingredients</h2>${ul(INGREDIENTS)}<h2>Method</h2><h3><span>${ol(steps)}</span></h3>`).steps,
    ).to.deep.equal(flat(steps));
  });

  it('read a page in a right-to-left script', () => {
    const [ingredients, steps] = [
      ['200 غرام دقيق', '2 بيض', '1 ملعقة سكر'],
      ['اخلط دقيق مع بيض ثم أضف سكر وقلب جيدا.'],
    ];
    expect(read(card(ingredients, steps, ['المكونات', 'طريقة التحضير']))).to.deep.include({
      ingredients: flat(ingredients),
      steps: flat(steps),
    });
  });

  const SAUCE = [
    ['100 g chocolate', '50 ml cream', '1 tsp honey'],
    ['Melt the chocolate with cream and honey over low heat.'],
  ];

  it('join parts that each have ingredients and steps', () => {
    const part = (name, ingredients, steps) =>
      `<p>Ingredients for the ${name}:</p>${each('p', ingredients)}${ul(steps)}`;
    const { recipe, choices } = readRecipes(pageOf(part('batter', INGREDIENTS, STEPS) + part('sauce', ...SAUCE)));
    expect(recipe).to.deep.include({
      ingredients: [
        { heading: 'For the batter', items: INGREDIENTS },
        { heading: 'For the sauce', items: SAUCE[0] },
      ],
      steps: [
        { heading: 'For the batter', items: STEPS },
        { heading: 'For the sauce', items: SAUCE[1] },
      ],
    });
    expect(choices).to.deep.equal([recipe]);
  });

  it('follow a method under a second heading of the same size', () => {
    const body = `<h2>Ingredients</h2>${ul(INGREDIENTS)}<h2>Method</h2>${each('p', STEPS)}<h2>For the sauce</h2>${each('p', SAUCE[1])}`;
    expect(read(body).steps).to.deep.equal([...flat(STEPS), { heading: 'For the sauce', items: SAUCE[1] }]);
  });

  describe('on a page with several recipes', () => {
    const sauce = { '@type': 'Recipe', name: 'Sauce', recipeIngredient: SAUCE[0], recipeInstructions: SAUCE[1] };
    const titled = (name, ...lists) => `<section><h2>${name}</h2>${card(...lists).replaceAll('h2', 'h3')}</section>`;
    const tasty = (name, ingredients, steps) => `<div class="tasty-recipes"><h2 class="tasty-recipes-title">${name}</h2>
      <div class="tasty-recipes-ingredients">${ul(ingredients)}</div><div class="tasty-recipes-instructions">${ol(steps)}</div>
      <p class="tasty-recipes-notes">${name} can be kept for a day.</p></div>`;
    const both = (write) => write('Sauce', ...SAUCE) + write('Pancakes', INGREDIENTS, STEPS);
    const offered = (body, title) =>
      readRecipes(pageOf(body, title)).choices.map((it) => [it.title, it.steps[0].items]);

    for (const [name, body] of Object.entries({
      'JSON-LD': ld([sauce, DECLARED]) + ol(SAUCE[1]),
      cards: ld(DECLARED) + both(tasty),
      headings: both(titled),
    }))
      it(`offer those in ${name}, the main one first`, () => {
        expect(offered(body)).to.deep.equal([
          ['Pancakes', STEPS],
          ['Sauce', SAUCE[1]],
        ]);
        expect(read(body).steps).to.deep.equal(flat(STEPS));
      });

    it('give no recipe the notes of another', () => {
      expect(read(ld(DECLARED) + both(tasty)).notes).to.deep.equal(['Pancakes can be kept for a day.']);
    });

    it('offer no repeat, no cosmetic and nothing that the page does not show', () => {
      const scrub = titled(
        'Scrub',
        ['1 cup salt', '2 tbsp honey', '1 lemon'],
        ['Mix salt, honey and lemon, and rub into your skin.'],
      );
      const main = titled('Pancakes', INGREDIENTS, STEPS);
      for (const body of [ld([DECLARED, sauce]), main + titled('To print', INGREDIENTS, STEPS), main + scrub])
        expect(offered(body)).to.deep.equal([['Pancakes', STEPS]]);
    });

    it('offer the recipes of a collection, which has no main one', () => {
      const body =
        both(titled) + titled('Rice', ['1 cup rice', '1 tsp salt', '1 onion'], ['Boil rice, onion, salt till tender.']);
      expect(offered(body, 'Sunday').map(([title]) => title)).to.deep.equal(['Sauce', 'Pancakes', 'Rice']);
      expect(read(body, 'Sunday')).to.equal(null);
    });
  });

  describe('given a star in a step', () => {
    const starred = [`${STEPS[0]}*`, STEPS[1]];
    const declared = ld({ ...DECLARED, recipeInstructions: starred });

    it('put its footnote in the notes, once', () => {
      for (const note of ['*Oat milk works too.', '* Oat milk works too.'])
        for (const body of [
          `${declared}${ol(starred)}<p>${note}</p><p>**Nothing points to this.</p><p>*Percent daily values are estimates.</p>`,
          `${card(INGREDIENTS, starred)}<h2>Notes</h2><p>${note}</p>`,
          ld({ ...DECLARED, recipeInstructions: [...starred, note] }),
        ])
          expect(read(body)).to.deep.include({ steps: flat(starred), notes: [note] });
    });

    it('take no footnote from above the recipe, or for a star that multiplies', () => {
      const note = '<p>*Prices were right in May.</p>';
      expect(read(declared + note + ol(starred)).notes).to.deep.equal([]);
      const steps = ['Pour into a 9*13 pan at 350*F.'];
      expect(read(ld({ ...DECLARED, recipeInstructions: steps }) + ol(steps) + note).notes).to.deep.equal([]);
    });
  });

  const ARTICLES = {
    'an article whose data holds a recipe that it links to': appData(APP_RECIPE),
    'the data of a cosmetic': appData({
      ...APP_RECIPE,
      title: 'An article',
      method: ['Mix the flour, eggs and milk, and put it on your face.'],
    }),
    'the data of a product': appData({
      name: 'An article',
      ingredients: ['Sugar', 'Milk', 'Salt'],
      directions: 'Shake the milk well.',
    }),
    'an article with related recipes in its data':
      ld(['Soup', 'Stew', 'Pie', 'Tart'].map((name) => ({ ...DECLARED, name }))) + '<p>On soup.</p>',
    'a craft in parts': ['frame', 'lid']
      .map((it, n) =>
        card(
          ['2 boards', '8 nails', '1 hammer'],
          [['Join the boards with nails.', 'Hammer each corner flat afterwards.'][n]],
          [`You will need for the ${it}`, 'Steps'],
        ),
      )
      .join(''),
    'a cosmetic made of food': card(
      ['1 cup sugar', '2 tbsp honey', '1 tbsp olive oil'],
      ['Mix the sugar, honey and oil.', 'Rub it into your skin.'],
    ),
    'a cleaner': card(['1 cup salt', '1 lemon', '2 tbsp borax'], ['Stir the salt, lemon and borax together.']),
    'a craft': card(
      ['2 boards', '8 nails', '1 hammer'],
      ['Join the boards with the nails and hammer.'],
      ['You will need', 'Steps'],
    ),
    'a table of conversions':
      ul(['1 cup flour = 120 g', '1 cup sugar = 200 g', '1 cup butter = 227 g']) +
      ol(['Spoon the flour or sugar into the cup.']),
    'a discussion of ingredients': card(['Flour gives body.', 'Eggs bind.', 'Milk thins.'], STEPS),
    'a collection': [
      STEPS,
      ['Bake everything slowly inside a deep dish.'],
      ['Steam over boiling water, covered, then chill.'],
    ]
      .map((steps) => `<section>${card(INGREDIENTS, steps)}</section>`)
      .join(''),
    'a declared collection': ld(['Soup', 'Stew', 'Pie', 'Tart'].map((name) => ({ ...DECLARED, name }))),
    'a declared name alone': ld({ '@type': 'Recipe', name: 'Ten soups' }) + ol(STEPS),
  };
  for (const [name, body] of Object.entries(ARTICLES))
    it(`find no recipe in ${name}`, () => expect(read(body, 'An article')).to.equal(null));

  it('offer no choice in any of those', () => {
    for (const [name, body] of Object.entries(ARTICLES))
      expect(readRecipes(pageOf(body, 'An article')).choices, name).to.deep.equal([]);
  });

  it('give up on huge or deeply nested data, and still read the page', () => {
    for (const data of [
      `${'['.repeat(40_000)}"Recipe"`,
      `${'{"a":'.repeat(5000)}${JSON.stringify(DECLARED)}${'}'.repeat(5000)}`,
      { ...DECLARED, recipeIngredient: Array(100_000).fill('1 egg') },
      { ...DECLARED, '@id': '#a', recipeInstructions: { '@id': '#a' }, steps: Array(50).fill({ '@id': '#a' }) },
    ])
      expect(read(ld(data) + card(INGREDIENTS, STEPS))).to.deep.include({
        ingredients: flat(INGREDIENTS),
        steps: flat(STEPS),
      });
  });

  it('are not asked for on an ordinary page', () => {
    const body = `${ld({ '@type': 'Article', name: 'A recipe for disaster' })}<p>It had all the ingredients of a farce.</p>`;
    expect(mayHoldRecipe(pageOf(body))).to.equal(false);
  });
});
