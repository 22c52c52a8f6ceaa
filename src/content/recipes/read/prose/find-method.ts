import { isAction, isChat } from '../text/cooking-words';
import { NOTES } from '../text/label-words';
import { isHeading, isLabel, isSentence, NUMBERED, STEP_NUMBER } from '../text/line-kinds';
import { stepEntries } from '../text/lines-to-entries';
import type { Line } from '../text/page-lines';
import { share } from '../text/plain-text';
import { following } from './ingredient-extent';
import { used } from './is-a-dish';
import { stepExtent } from './step-extent';

export interface Method {
  lines: Line[];
  /** Whether a heading, a class name, a list or their own words say that these are steps. */
  marked: boolean;
  score: number;
}

type Start = [number, Line];

const MAX_LABELS = 12;
const REACH = 80;

export function labelled(lines: Line[], vocabulary: RegExp): Start[] {
  return [...lines.entries()]
    .filter(([, it]) => isLabel(it, vocabulary) && !(it.linked && it.item))
    .slice(0, MAX_LABELS);
}

function isNumbered({ text, item }: Line): boolean {
  return item?.parentElement?.localName === 'ol' || NUMBERED.test(text) || STEP_NUMBER.test(text);
}

function rated(lines: Line[], ingredients: string[], headed: boolean): Method[] {
  if (lines[0] && isLabel(lines[0], NOTES)) return [];
  const steps = stepEntries(lines)
    .filter((it) => !it.heading)
    .map((it) => it.text);
  if (share(steps, (it) => isSentence(it) || it.length > 25 || isAction(it)) < 0.4) return [];
  // A heading such as "How to make" may stand over the ingredients as well.
  if (share(ingredients, (it) => steps.includes(it)) >= 0.8) return [];
  const [use, action, chat] = [used(ingredients, steps), share(steps, isAction), share(steps, isChat)];
  if (!headed && chat > 0.5 && chat >= action) return [];
  const named = share(lines, (it) => it.named === 'steps') > 0.6;
  const listed = lines.slice(0, 3).some(isNumbered) || share(lines, (it) => it.item !== null) > 0.6;
  const marked = headed || named || listed || (action >= 0.6 && chat < 0.3 && use >= 0.4);
  const score = 0.7 * use + 0.5 * (action - chat) + (headed || named ? 0.5 : 0) + (listed ? 0.15 : 0);
  return [{ lines, marked, score }];
}

/** The heading over the line at `index`, or else a stand-in for one. */
function startAt(lines: Line[], index: number, rank: number): Start[] {
  const [previous, first] = [lines[index - 1], lines[index]];
  if (!previous || !first || isLabel(previous, NOTES)) return [];
  if (previous.rank && !previous.item && !isNumbered(previous) && isHeading(previous)) return [[index - 1, previous]];
  return [[index - 1, { ...(isNumbered(first) || first.named === 'steps' ? first : previous), rank }]];
}

/** Steps without a known heading may start straight after `end`, or at the first sentence or number that follows. */
function startsAfter(lines: Line[], end: number, rank: number): Start[] {
  const after = lines.slice(end + 1, end + REACH / 2);
  const gaps = [
    after.findIndex((it, index) => index < 6 && it.rank > 0 && !it.element.closest('button')) + 1,
    0,
    after.findIndex((it) => isSentence(it.text) && isAction(it.text) && !it.linked),
    after.findIndex((it) => isNumbered(it) && (isSentence(it.text) || STEP_NUMBER.test(it.text))),
  ];
  return [...new Set(gaps)].flatMap((gap) => (gap < 0 ? [] : startAt(lines, end + 1 + gap, rank)));
}

/** Numbered lists, and blocks whose class says that they hold steps, anywhere on the page. */
function startsAnywhere(lines: Line[]): Start[] {
  const isFirst = (line: Line, previous: Line | undefined): boolean =>
    (line.named === 'steps' && previous?.named !== 'steps') ||
    (isNumbered(line) &&
      !line.linked &&
      !(previous && isNumbered(previous)) &&
      (line.item ? !line.item.previousElementSibling && isSentence(line.text) : /^\D*1\b/.test(line.text)));
  return [...lines.keys()]
    .filter((index) => lines[index] && isFirst(lines[index], lines[index - 1]))
    .slice(0, MAX_LABELS)
    .flatMap((index) => startAt(lines, index, 0));
}

/** The steps for the ingredients that end at `end`: under the next heading, or else wherever they are best used. */
export function methodFor(
  lines: Line[],
  labels: Start[],
  ingredients: string[],
  end: number,
  rank: number,
): Method | undefined {
  const nearness = (at: number): number => (at >= end ? Math.max(0, 0.6 - (at - end) / 50) : 0);
  const read = (starts: Start[], headed: boolean): Method[] =>
    starts.flatMap(([at, label]) =>
      rated(stepExtent(label, following(lines, at)), ingredients, headed).map((it) => ({
        ...it,
        score: it.score + nearness(at),
      })),
    );
  const isNext = ([at]: Start): boolean => at >= end && at < end + REACH;
  const [next] = read(labels.filter(isNext).slice(0, 3), true);
  const near = next && lines.indexOf(next.lines[0] as Line) - end < 8 ? [] : read(startsAfter(lines, end, rank), false);
  if (next) return [next, ...near.filter((it) => it.marked)].sort((a, b) => b.score - a.score)[0];
  const others = [
    ...read(
      labels.filter((it) => !isNext(it)),
      true,
    ),
    ...near,
    ...read(startsAnywhere(lines), false).filter(({ score }) => score > 0.8),
  ];
  return others.sort((a, b) => b.score - a.score)[0];
}
