import { stepEntries } from './entries';
import { following, stepExtent } from './extent';
import type { Line } from './lines';
import { used } from './plausible';
import { isLabel, isSentence, NUMBERED, STEP_NUMBER } from './shapes';
import { share } from './text';

export interface Method {
  lines: Line[];
  /** Whether a heading or numbering says that these are steps. */
  marked: boolean;
  score: number;
}

const MAX_LABELS = 12;
const REACH = 80;

export function labelled(lines: Line[], vocabulary: RegExp): [number, Line][] {
  return [...lines.entries()]
    .filter(([, it]) => isLabel(it, vocabulary) && !(it.linked && it.item))
    .slice(0, MAX_LABELS);
}

function isNumbered({ text, item }: Line): boolean {
  return item?.parentElement?.localName === 'ol' || NUMBERED.test(text) || STEP_NUMBER.test(text);
}

function rated(lines: Line[], ingredients: string[], headed: boolean, bonus: number): Method[] {
  const steps = stepEntries(lines)
    .filter((it) => !it.heading)
    .map((it) => it.text);
  if (share(steps, (it) => isSentence(it) || it.length > 25) < 0.4) return [];
  const marked = headed || lines.slice(0, 3).some(isNumbered);
  return [{ lines, marked, score: used(ingredients, steps) + bonus }];
}

/** The steps that best use the ingredients which end at `end`: under a heading, or simply next on the page. */
export function methodFor(
  lines: Line[],
  labels: [number, Line][],
  ingredients: string[],
  end: number,
  rank: number,
): Method | undefined {
  const headed = labels.flatMap(([at, label]) => {
    const bonus = at >= end && at < end + REACH ? 0.5 - (at - end) / 400 : 0.1;
    return rated(stepExtent(label, following(lines, at)), ingredients, true, bonus);
  });
  const numbered = lines
    .slice(end + 1, end + REACH)
    .findIndex((it) => isNumbered(it) && (isSentence(it.text) || STEP_NUMBER.test(it.text)));
  const unheaded = [end, ...(numbered > 0 ? [end + numbered] : [])].flatMap((at) => {
    const [previous, first] = [lines[at], lines[at + 1]];
    if (!previous || !first) return [];
    const from = { ...(isNumbered(first) ? first : previous), rank };
    return rated(stepExtent(from, following(lines, at)), ingredients, false, isNumbered(first) ? 0.15 : 0);
  });
  return [...headed, ...unheaded].sort((a, b) => b.score - a.score)[0];
}
