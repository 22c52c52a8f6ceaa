import { isControl } from './entries';
import { ENDINGS, INGREDIENTS, NOTES, STEPS } from './labels';
import { BOLD, type Line } from './lines';
import { hasAmount, isFact, isHeading, isLabel, isSentence, NUMBERED, STEP_NUMBER } from './shapes';

const MAX_LINES = 250;

function before(lines: Line[], isEnd: (line: Line, index: number) => boolean): Line[] {
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines : lines.slice(0, end);
}

/** The lines that share the smallest box around both `from` and `to`. */
export function boxed(lines: Line[], from: Line, to: Line | undefined): Line[] {
  if (!to) return [];
  let box = from.element;
  while (box.parentElement && (!box.contains(to.element) || box === from.element)) box = box.parentElement;
  return before(lines, ({ element }) => !box.contains(element));
}

export function following(lines: Line[], index: number): Line[] {
  let start = index + 1;
  // In a strip of tabs, the names of the other tabs come before the content.
  const isTab = (line: Line | undefined): boolean =>
    line !== undefined && line.text.length < 20 && [STEPS, ENDINGS].some((it) => isLabel(line, it));
  if (INGREDIENTS.test(lines[index]?.text ?? '')) while (isTab(lines[start])) start++;
  return lines.slice(start, index + MAX_LINES).filter((it) => !isControl(it) || isLabel(it, STEPS));
}

function isEnding(line: Line): boolean {
  if (line.item && !line.rank) return false;
  return isLabel(line, ENDINGS) || isLabel(line, NOTES) || /^[:：]/.test(line.text.replace(NOTES, ''));
}

/** The lines of the ingredient list that `label` heads. */
export function ingredientExtent(label: Line, after: Line[]): Line[] {
  const isItem = (line: Line): boolean => (hasAmount(line.text) || /^\p{N}+$/u.test(line.text)) && !isFact(line.text);
  const open = before(
    after,
    (line, index) => index > 1 && ((isLabel(line, STEPS) && after.slice(0, index).some(isItem)) || isEnding(line)),
  );
  const items = open.filter(isItem);
  const near = boxed(open, label, items[1] ?? items[0]);
  const first = near.findIndex(isItem);
  const isProse = (line: Line): boolean =>
    !/^[\p{N}*(]/u.test(line.text.replace(NUMBERED, '')) &&
    isSentence(line.text) &&
    (line.item
      ? line.item.parentElement?.localName === 'ol' && line.item.parentElement !== near[first]?.item?.parentElement
      : line.text.length > 100 || /[.!。]$/.test(line.text));
  const resumes = (index: number): boolean =>
    near.slice(index + 1, index + 3).some((it) => it.item !== null && /^\p{N}/u.test(it.text) && !isSentence(it.text));
  return before(near, (line, index) => index > first && isProse(line) && !resumes(index));
}

/** The lines of the method that `label` heads. */
export function stepExtent(label: Line, after: Line[]): Line[] {
  const open = before(
    after,
    (line, index) =>
      (index > 0 && isEnding(line)) || (isLabel(line, INGREDIENTS) && line.rank > 0 && line.rank <= label.rank),
  );
  const sentences = open.filter((it) => isSentence(it.text) && !isHeading(it));
  const tight = boxed(open, label, sentences[0] ?? open[1]);
  const continues = (line: Line | undefined): boolean =>
    line !== undefined && (NUMBERED.test(line.text) || STEP_NUMBER.test(line.text));
  const near = continues(open[tight.length]) ? boxed(open, label, open[tight.length]) : tight;
  const isListed = (line: Line | undefined): boolean => Boolean(line?.item && !line.linked) || continues(line);
  const first = near.findIndex((it) => isListed(it) && isSentence(it.text));
  const listed =
    first >= 0 &&
    near.slice(0, first).filter((it) => isSentence(it.text)).length < 2 &&
    !near.some((it) => STEP_NUMBER.test(it.text) && !it.item);
  const steps = before(near, (line, index) => {
    if (index === 0 || continues(line)) return false;
    if (
      line.rank > 0 &&
      line.rank < BOLD &&
      !line.item &&
      line.rank <= label.rank &&
      label.rank < BOLD &&
      index > 1 &&
      !isLabel(line, STEPS) &&
      (line.rank < label.rank || !near[index + 1]?.item?.matches('ol > li'))
    )
      return true;
    return listed && index > first && !isListed(line) && !isListed(near[index + 1]) && !isListed(near[index + 2]);
  });
  return steps.filter(
    (it) =>
      !it.linked && (!listed || isListed(it) || isHeading(it) || near.some((other) => !other.item && continues(other))),
  );
}
