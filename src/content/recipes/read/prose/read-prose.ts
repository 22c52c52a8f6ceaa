import { isWhole, itemsOf, sectionsOf, type Draft } from '../drafts/draft';
import { INGREDIENTS, STEPS } from '../text/label-words';
import { hasAmount, isHeading, isSentence } from '../text/line-kinds';
import { ingredientEntries, stepEntries } from '../text/lines-to-entries';
import type { Page } from '../text/page';
import type { Line } from '../text/page-lines';
import { coverage, share } from '../text/plain-text';
import { labelled, methodFor } from './find-method';
import { following, ingredientExtent } from './ingredient-extent';
import { isIngredientList } from './is-a-dish';
import { captionAbove, joinParts, partName } from './parts';
import { measuredRuns, speaksForItself } from './unheaded-lists';
import { factsAround } from './yield-and-times';

interface Candidate {
  draft: Draft;
  score: number;
  part?: string;
}

function candidatesAt(lines: Line[], starts: [number, Line][], headed: boolean): Candidate[] {
  const methods = starts.length > 0 ? labelled(lines, STEPS) : [];
  return starts.flatMap(([index, label]) => {
    const extent = ingredientExtent(label, following(lines, index));
    const ingredients = sectionsOf(ingredientEntries(extent));
    const items = itemsOf(ingredients);
    if (!isIngredientList(items) || share(extent, (it) => it.linked && isSentence(it.text)) > 0.4) return [];
    const end = lines.indexOf(extent.findLast((it) => !isHeading(it) || /^\p{N}/u.test(it.text)) ?? label);
    const method = methodFor(lines, methods, items, end, label.rank);
    const steps = method && (headed || method.marked) ? method.lines : [];
    const stepLines = stepEntries(steps);
    if (!headed && !speaksForItself(extent, stepLines)) return [];
    const facts = factsAround(lines, index, Math.max(end, lines.indexOf(steps.at(-1) ?? label)));
    const score = share(items, hasAmount) + (method ? 1 + method.score : 0) + Math.min(items.length, 15) / 20;
    const caption = captionAbove(lines, headed ? index : index + 1);
    const draft = { ...facts, caption, ingredients, steps: sectionsOf(stepLines) };
    return [{ draft, score, part: partName(label) }];
  });
}

/** Reads a list of ingredients and a method from headings and the shape of the text, whatever the markup. */
export function readProse(page: Page): Draft[] {
  const lines = page.lines();
  const headed = candidatesAt(lines, labelled(lines, INGREDIENTS), true);
  const candidates = headed.some(({ draft }) => isWhole(draft))
    ? headed
    : [...headed, ...candidatesAt(lines, measuredRuns(lines), false)];
  const whole = joinParts(candidates);
  return whole ? [whole] : candidates.map(({ draft, score }) => ({ ...draft, score }));
}

export function mainProse(drafts: Draft[]): Draft | null {
  const methods = drafts.map((draft) => itemsOf(draft.steps)).filter((it) => it.length > 0);
  const distinct = methods.filter((it, index) => methods.slice(0, index).every((other) => coverage(it, other) < 0.8));
  // A collection of recipes has no one recipe to show.
  if (distinct.length > 2) return null;
  return drafts.toSorted((a, b) => (b.score ?? 0) - (a.score ?? 0))[0] ?? null;
}
