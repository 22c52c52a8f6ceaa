const MARKED =
  '[itemtype*="/Recipe" i],[typeof$=Recipe],.wprm-recipe,.tasty-recipes,.mv-create-card,.easyrecipe,.h-recipe,.hrecipe,[class*=ngredients],#ingredients';
const LABEL =
  /^[\s【■◆●]*(?:\S{1,9} )?(?:ingr[eé]di[eë]n|you(?:.ll| will)? need\W*$|zutaten|benodigdh|skal du br|du treng|du behöv|ainek|aineso|składni|surovin|sastojc|sestavin|hozzával|malzeme|υλικ|ингредиент|інгредієнт|съставк|bahan\b|nguyên li|材料|食材|用料|原料|主料|재료|ส่วนผสม|सामग्री)/i;

export function declaresRecipe(page: Document): boolean {
  for (const script of page.querySelectorAll('script[type*="ld+json"]'))
    if (/["/:;]Recipe["&]|recipeIngredient/i.test(script.textContent)) return true;
  return false;
}

/** A cheap guess, which errs towards yes, at whether the readers are worth loading. */
export function mayHoldRecipe(page: Document): boolean {
  if (declaresRecipe(page) || page.querySelector(MARKED)) return true;
  let budget = 800;
  for (const label of page.querySelectorAll('h2,h3,h4,h5,h6,b,strong,th,p,[class*=itle],[class*=head]')) {
    const isShort = /^H\d/.test(label.tagName) || !label.firstElementChild?.firstElementChild;
    if (isShort && LABEL.test(label.textContent)) return true;
    if (!budget--) break;
  }
  return false;
}
