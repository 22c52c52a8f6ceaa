import { type Draft, itemsOf, sectionsOf } from './draft';
import { ingredientEntries, stepEntries } from './entries';
import { following, ingredientExtent, stepExtent } from './extent';
import { INGREDIENTS, STEPS } from './labels';
import type { Line } from './lines';
import type { Page } from './page';
import { hasAmount, isLabel, isSentence } from './shapes';
import { coverage, share } from './text';

const MAX_LABELS = 12;

interface Candidate {
  draft: Draft;
  score: number;
}

function labelled(lines: Line[], vocabulary: RegExp): [number, Line][] {
  return [...lines.entries()]
    .filter(([, it]) => isLabel(it, vocabulary) && !(it.linked && it.item))
    .slice(0, MAX_LABELS);
}

function candidateAt(lines: Line[], index: number, label: Line, methods: [number, Line][]): Candidate | null {
  const extent = ingredientExtent(label, following(lines, index));
  const ingredients = sectionsOf(ingredientEntries(extent));
  const items = itemsOf(ingredients);
  const last = extent.at(-1);
  if (!last || items.length < 2) return null;
  const end = lines.indexOf(last);
  const read = (at: number, from: Line): Draft['steps'] =>
    sectionsOf(stepEntries(stepExtent(from, following(lines, at))));
  const isMethod = (steps: Draft['steps']): boolean =>
    share(itemsOf(steps), (it) => isSentence(it) || it.length > 25) >= 0.4;
  const later = methods.filter(([at]) => at >= end && at < end + 80);
  const earlier = methods.filter(([at]) => at < end).reverse();
  const headed = [...later, ...earlier].map(([at, line]) => read(at, line)).find(isMethod);
  const steps = headed ?? [read(end, { ...last, rank: label.rank })].find(isMethod);
  const measured = share(items, hasAmount);
  return {
    draft: { ingredients, steps },
    score: measured < 0.3 ? 0 : measured + (headed ? 0.5 : 0) + (steps ? 1 : 0) + Math.min(items.length, 12) / 30,
  };
}

/** Reads the lists under an "Ingredients" heading and a "Method" heading, whatever their markup. */
export function readStructure(page: Page): Draft | null {
  const lines = page.lines();
  const methods = labelled(lines, STEPS);
  const candidates = labelled(lines, INGREDIENTS)
    .flatMap(([index, label]) => candidateAt(lines, index, label, methods) ?? [])
    .filter(({ score }) => score > 0);
  const texts = candidates.map(({ draft }) => itemsOf(draft.steps)).filter((it) => it.length > 0);
  const distinct = texts.filter((it, index) => texts.slice(0, index).every((other) => coverage(it, other) < 0.8));
  // A collection of recipes has no one recipe to show.
  if (distinct.length > 2) return null;
  return candidates.sort((a, b) => b.score - a.score)[0]?.draft ?? null;
}
