import type { Entry } from '../drafts/draft';
import { isAction } from '../text/cooking-words';
import { MEASURE, STAPLE } from '../text/food-words';
import { hasAmount, isFact, isSentence, NUMBERED } from '../text/line-kinds';
import type { Line } from '../text/page-lines';
import { share } from '../text/plain-text';
import { isNutrient } from './is-a-dish';

const MAX_LISTS = 8;
const WINDOW = 7;

/** A line that a shopping list would have, and little else. */
export function isMeasured({ text, rank, linked }: Line): boolean {
  if (text.length > 120 || !/\p{N}/u.test(text) || NUMBERED.test(text) || isFact(text) || isNutrient(text))
    return false;
  if (isSentence(text) && !/^\p{N}/u.test(text)) return false;
  return (
    MEASURE.test(text) || (!rank && !linked && text.length < 60 && STAPLE.test(text.toLowerCase()) && hasAmount(text))
  );
}

/** The first line of the list that has its first measure at `index`. */
function startOf(lines: Line[], index: number): number {
  const [first, later] = [lines[index], lines[index + 2]];
  if (!first || !later) return index;
  let box = first.item?.parentElement ?? first.element;
  while (box.parentElement && !box.contains(later.element)) box = box.parentElement;
  const isItem = (line: Line | undefined): boolean =>
    line !== undefined &&
    box.contains(line.element) &&
    (line.item !== null ||
      (!line.rank && !isSentence(line.text) && (/^\p{N}/u.test(line.text) || STAPLE.test(line.text.toLowerCase()))));
  let start = index;
  while (start > index - 12 && isItem(lines[start - 1])) start--;
  return start;
}

/** Where lists of measured lines start, each with a stand-in for the heading that it lacks. */
export function measuredRuns(lines: Line[]): [number, Line][] {
  const measured = lines.map(isMeasured);
  const starts: [number, Line][] = [];
  for (let index = 0; index < lines.length && starts.length < MAX_LISTS; index++) {
    const isNamed =
      lines[index]?.named === 'ingredients' && hasAmount(lines[index]?.text ?? '') && !isFact(lines[index]?.text ?? '');
    const count = measured.slice(index, index + WINDOW).filter(Boolean).length;
    if (!(isNamed && count > 0) && !(measured[index] && count >= 3)) continue;
    const start = startOf(lines, index);
    const [above, first] = [lines[start - 1], lines[start]];
    if (first) starts.push([start - 1, { ...(above?.rank ? above : first), rank: 0 }]);
    while (
      measured.slice(index + 1, index + WINDOW).includes(true) ||
      (isNamed && lines[index + 1]?.named === 'ingredients')
    )
      index++;
  }
  return starts;
}

/** With no heading to vouch for them, the lines must be measures and the steps orders. An index of dishes is neither. */
export function speaksForItself(list: Line[], steps: Entry[]): boolean {
  const orders = steps.filter(({ heading }) => !heading);
  return (
    share(list, ({ text }) => MEASURE.test(text) || /^\p{N}/u.test(text)) >= 0.3 &&
    share(orders, ({ text }) => isAction(text)) >= 0.3
  );
}
