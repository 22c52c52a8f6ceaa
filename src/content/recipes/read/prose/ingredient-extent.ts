import { isAction } from '../text/cooking-words';
import { ENDINGS, INGREDIENTS, NOTES, STEPS } from '../text/label-words';
import { hasAmount, isFact, isLabel, isSentence, NUMBERED } from '../text/line-kinds';
import { isControl } from '../text/lines-to-entries';
import { isMeasured } from './unheaded-lists';
import type { Line } from '../text/page-lines';
import { share } from '../text/plain-text';

const MAX_LINES = 250;

export function before(lines: Line[], isEnd: (line: Line, index: number) => boolean): Line[] {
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

export function isEnding(line: Line): boolean {
  if (line.item && !line.rank) return false;
  return isLabel(line, ENDINGS) || isLabel(line, NOTES) || /^[:：]/.test(line.text.replace(NOTES, ''));
}

/** Each group of ingredients may have a box of its own. */
function withLaterGroups(open: Line[], label: Line, first: Line[]): Line[] {
  const next = before(
    open.slice(first.length, first.length + 5),
    (it) => isSentence(it.text) && !isMeasured(it),
  ).filter(isMeasured);
  const wider = next.length >= 2 ? boxed(open, label, next[0]) : first;
  return wider.length > first.length ? withLaterGroups(open, label, wider) : first;
}

/** Where class names mark the list, what lies beyond it is something else. */
export function withinNamed(lines: Line[], name: Line['named']): Line[] {
  if (share(lines, (it) => it.named === name) < 0.6) return lines;
  return lines.slice(0, lines.findLastIndex((it) => it.named === name) + 1);
}

/** The lines of the ingredient list that `label` heads. */
export function ingredientExtent(label: Line, after: Line[]): Line[] {
  const isItem = (line: Line): boolean => (hasAmount(line.text) || /^\p{N}+$/u.test(line.text)) && !isFact(line.text);
  const open = before(
    after,
    (line, index) => index > 1 && ((isLabel(line, STEPS) && after.slice(0, index).some(isItem)) || isEnding(line)),
  );
  const items = open.filter(isItem);
  const near = withLaterGroups(open, label, boxed(open, label, items[1] ?? items[0]));
  const first = near.findIndex(isItem);
  const isProse = (line: Line): boolean =>
    !/^[\p{N}*(]/u.test(line.text.replace(NUMBERED, '')) &&
    isSentence(line.text) &&
    (line.item
      ? line.item.parentElement?.localName === 'ol' && line.item.parentElement !== near[first]?.item?.parentElement
      : line.text.length > 100 || /[.!。]$/.test(line.text));
  const resumes = (index: number): boolean =>
    near
      .slice(index + 1, index + 3)
      .some((it) => (it.item ? /^\p{N}/u.test(it.text) : isMeasured(it)) && !isSentence(it.text));
  // Ingredients may be followed by steps in bullets.
  const startsBullets = (line: Line, index: number): boolean => {
    const list = line.item?.parentElement;
    if (!list || near[index - 1]?.item?.parentElement === list) return false;
    const bullets = before(near.slice(index), (it) => !it.item);
    const isFirst = !near.slice(0, index).some((it) => it.item);
    return (
      share(bullets, ({ text }) => isSentence(text) && !/^\p{N}/u.test(text) && (isFirst || isAction(text))) >= 0.5
    );
  };
  const list = before(
    near,
    (line, index) =>
      index > first &&
      (startsBullets(line, index) ||
        (line.named === 'steps' && near[first]?.named !== 'steps') ||
        (isProse(line) && !resumes(index) && !/^\p{N}+$/u.test(near[index - 1]?.text ?? ''))),
  );
  return withinNamed(list, 'ingredients');
}
