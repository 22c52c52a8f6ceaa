import type { Section } from '../../../../core/recipes/recipe';
import { share, wordsOf } from '../text/plain-text';
import { itemsOf } from './draft';

/** What a template writes where it has no value, or a value that is no text. */
const PLACEHOLDER = /^(?:undefined|null|none|false|nan|n\/a|array|\[object \w+\]|\{\{.*\}\})$/i;
const METRIC = /\d ?(?:k?g|[mcd]?l)\b/i;

/** `place` counts through all sections. */
function keeping(sections: Section[], test: (item: string, place: number) => boolean): Section[] {
  let place = 0;
  return sections
    .map(({ heading, items }) => ({ heading, items: items.filter((item) => test(item, place++)) }))
    .filter(({ items }) => items.length > 0);
}

/** Whether the lists name the same foods in the same order, and only one of them is metric. */
function isConverted(a: string[], b: string[]): boolean {
  const [metricA, metricB] = [share(a, (it) => METRIC.test(it)), share(b, (it) => METRIC.test(it))];
  const foodOf = (line = ''): string | undefined => wordsOf(line).at(-1);
  const same = a.filter((line, place) => foodOf(line) === foodOf(b[place]));
  return a.length === b.length && same.length >= Math.max(3, a.length * 0.8) && Math.abs(metricA - metricB) >= 0.5;
}

/** Some pages have a list, or each of its lines, once for each of their layouts or systems of units. */
function withoutEcho(sections: Section[]): Section[] {
  const items = itemsOf(sections);
  const half = items.length / 2;
  if (half < 2) return sections;
  const [first, second] = [items.slice(0, half), items.slice(half)];
  if (first.join() === second.join() || isConverted(first, second))
    return keeping(sections, (_, place) => place < half);
  const isPaired = items.every((item, place) => item === items[place ^ 1]);
  return isPaired ? keeping(sections, (_, place) => place % 2 === 0) : sections;
}

export function withoutFaults(sections: Section[]): Section[] {
  return withoutEcho(keeping(sections, (item) => !PLACEHOLDER.test(item)));
}

/** A site with one field for the whole recipe declares its ingredients among the steps too. */
export function withoutIngredients(steps: Section[], ingredients: string[]): Section[] {
  const keyOf = (line: string): string => wordsOf(line).join(' ');
  const [listed, stepKeys] = [new Set(ingredients.map(keyOf)), new Set(itemsOf(steps).map(keyOf))];
  if (ingredients.length < 3 || share([...listed], (key) => stepKeys.has(key)) < 0.7) return steps;
  return keeping(steps, (step) => !listed.has(keyOf(step)));
}
