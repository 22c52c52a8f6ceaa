import type { JSX } from 'preact';
import { t } from '../../../common/translate';
import { convertUnits } from '../../../core/recipes/convert';
import type { Recipe } from '../../../core/recipes/recipe';
import { scaleLine, servingsOf, usesDecimalComma } from '../../../core/recipes/scale';
import type { Units } from '../../../core/recipes/units';

const FACTORS = [0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8];

export interface ScaledSection {
  heading: string | null;
  lines: { text: string; isUnscaled: boolean }[];
}

export function scaled({ ingredients }: Recipe, factor: number, units: Units): ScaledSection[] {
  const usesComma = usesDecimalComma(ingredients.flatMap(({ items }) => items));
  return ingredients.map(({ heading, items }) => ({
    heading,
    lines: items.map((item) => {
      const text = factor === 1 ? item : scaleLine(item, factor, usesComma);
      return { text: convertUnits(text ?? item, units, usesComma), isUnscaled: text === null };
    }),
  }));
}

/** Steps by one serving, or through plain multiples where the recipe makes one thing or does not say. */
export function Scaler({
  recipe,
  factor,
  onChange,
}: {
  recipe: Recipe;
  factor: number;
  onChange: (factor: number) => void;
}): JSX.Element {
  const servings = servingsOf(recipe.yield) ?? 1;
  const count = Math.round(servings * factor);
  const next = (by: number): number =>
    servings > 1 ? (count + by) / servings : (FACTORS[FACTORS.indexOf(factor) + by] ?? 0);
  const step = (by: number, label: string, sign: string): JSX.Element => (
    <button data-repeats aria-label={label} disabled={next(by) === 0} onClick={() => onChange(next(by))}>
      {sign}
    </button>
  );
  return (
    <div class="scaler row" role="group" aria-label={t('recipeServings')}>
      {step(-1, t('recipeFewer'), '−')}
      <output>{servings > 1 ? count : t('recipeTimes', factor)}</output>
      {step(1, t('recipeMore'), '+')}
    </div>
  );
}

export function Ingredients({ heading, lines }: ScaledSection): JSX.Element {
  return (
    <div class="stack tight" dir="auto">
      {heading && <h3>{heading}</h3>}
      <ul class="items ticks">
        {lines.map(({ text, isUnscaled }, index) => (
          <li key={index}>
            <label class="row grow">
              <input type="checkbox" />
              <span class="grow">{text}</span>
              {isUnscaled && <bdi class="unscaled small">{t('recipeUnscaled')}</bdi>}
            </label>
          </li>
        ))}
      </ul>
    </div>
  );
}
