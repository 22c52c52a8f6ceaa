import { isAction, isOrder } from '../text/cooking-words';
import { INGREDIENTS, STEPS } from '../text/label-words';
import { GROUP, isHeading, isLabel, isSentence, NUMBERED, STEP_NUMBER } from '../text/line-kinds';
import { BOLD, type Line } from '../text/page-lines';
import { before, boxed, isEnding, withinNamed } from './ingredient-extent';
import { isNutrient } from './is-a-dish';

const isCounted = (line: Line | undefined): boolean =>
  line !== undefined && (NUMBERED.test(line.text) || STEP_NUMBER.test(line.text));
const isListed = (line: Line | undefined): boolean => Boolean(line?.item && !line.linked) || isCounted(line);

const isStep = (line: Line | undefined): boolean => line !== undefined && !line.linked && isOrder(line.text);

/** A tip in the midst of the steps does not end them. */
function isAside([line, ...rest]: Line[], earlier: Line[]): boolean {
  if (!line || line.rank || !isSentence(line.text)) return false;
  const next = rest.find((it) => isCounted(it) || isSentence(it.text));
  if (isCounted(next)) return earlier.some(isCounted) && !/^\D*1\b/.test(next?.text ?? '');
  return (
    isStep(next) &&
    next !== undefined &&
    !isEnding(next) &&
    earlier.some(
      (it) =>
        it.element.parentElement === next.element.parentElement || (it.named === 'steps' && next.named === 'steps'),
    )
  );
}

/** Steps in paragraphs end where scraps begin: a table of nutrients, tags or buttons. */
function beforeScraps(lines: Line[]): Line[] {
  const isScrap = (line: Line): boolean =>
    !isSentence(line.text) && !isAction(line.text) && !isCounted(line) && !line.item;
  const first = lines.findIndex((it) => isSentence(it.text));
  if (first < 0 || !lines.some(isStep)) return lines;
  const last = lines.findLastIndex((it) => isStep(it) && isSentence(it.text));
  return before(lines, (_, index) => index > Math.max(first, last) && lines.slice(index, index + 2).every(isScrap));
}

/** The lines in the box that holds the label and the first steps, or a wider one if the numbering goes on. */
function inBox(label: Line, lines: Line[]): Line[] {
  const sentences = lines.filter((it) => isSentence(it.text) && !isHeading(it));
  const list = sentences[0]?.item?.parentElement;
  const tight = boxed(lines, label, sentences.findLast((it) => list?.contains(it.element)) ?? sentences[0] ?? lines[1]);
  return isCounted(lines[tight.length]) ? boxed(lines, label, lines[tight.length]) : tight;
}

function startsNewTopic(label: Line, [line, next, later]: Line[]): boolean {
  if (!line?.rank || line.item || isCounted(line)) return false;
  if (next?.linked && later?.linked) return true;
  if (line.rank > label.rank || label.rank === BOLD || isLabel(line, STEPS)) return false;
  const isPart = GROUP.test(line.text) || (/^\S+(?: \S+)?$/.test(line.text) && isStep(next));
  if (line.rank === label.rank && isPart && isSentence(next?.text ?? '')) return false;
  return line.rank < label.rank || !(isCounted(next) || next?.item?.matches('ol > li'));
}

/** A table of nutrients, or the line over it. */
function startsNutrients([line, ...next]: Line[]): boolean {
  const isRow = ({ text }: Line): boolean => !isSentence(text) && /\d/.test(text) && isNutrient(text);
  return line !== undefined && !isSentence(line.text) && !isAction(line.text) && next.length === 2 && next.every(isRow);
}

/** The lines of the method that `label` heads. */
export function stepExtent(label: Line, after: Line[]): Line[] {
  const isNextRecipe = (line: Line): boolean =>
    (line.rank > 0 ? line.rank <= label.rank : !line.item && !label.rank) && isLabel(line, INGREDIENTS);
  const near = inBox(
    label,
    before(
      after,
      (line, index) =>
        (index > 0 && isEnding(line) && !isAside(after.slice(index, index + 3), after.slice(0, index))) ||
        isNextRecipe(line) ||
        startsNutrients(after.slice(index, index + 3)),
    ),
  );
  const steps = withinNamed(
    before(near, (_, index) => index > 1 && startsNewTopic(label, near.slice(index, index + 3))),
    'steps',
  );
  const first = steps.findIndex((it) => isListed(it) && isSentence(it.text));
  const introduction = steps.slice(0, first).filter((it) => isSentence(it.text));
  const isProse = first < 0 || introduction.length > 1 || steps.some((it) => !it.item && STEP_NUMBER.test(it.text));
  if (isProse) return beforeScraps(steps.filter((it) => !it.linked));

  // Where the steps are a list, the paragraphs around it are chat.
  const list = before(steps, (_, index) => index > first && !steps.slice(index, index + 3).some(isListed));
  const isTyped = list.some((it) => !it.item && isCounted(it));
  return list.filter((it) => !it.linked && (isTyped || isListed(it) || isHeading(it)));
}
