import { onceFor } from '../once-for';

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}ー]`;
const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
/** A letter of a script that is written with spaces. Only these make a match part of a longer word. */
const SPACED = `[${LETTER}--${UNSPACED}]`;

const escape = (text: string): string => text.replace(/[.*+?^$(){}|[\]\\/]/g, '\\$&');

/** Signs that NFKC would turn into letters or accents, and so join to the word before them. */
const SIGNS: [RegExp, string][] = [
  [/[™℠]/g, ' '],
  [/´/g, "'"],
  // Soft hyphens, joiners and marks of direction. Persian's non-joiner stays, since it ends a part of a word.
  [/(?!\u200c)\p{Default_Ignorable_Code_Point}/gu, ''],
];

/** What typesetting makes of the characters that a keyboard has. */
const VARIANTS: [RegExp, string][] = [
  [/[“”„‟«»]|′′/g, '"'],
  [/[‘’‚‛‹›ʼʻ′`]/g, "'"],
  [/[‐‒–—―−]/g, '-'],
  [/œ/g, 'oe'],
  [/æ/g, 'ae'],
  [/ß/g, 'ss'],
  [/ς/g, 'σ'],
  // The dot that İ leaves in lower case, and Arabic's stretching line and vowel marks.
  [/(?<=i)\u0307+|[\u064b-\u0652]|\u0640/g, ''],
  [/\s+/g, ' '],
];

const replaced = (text: string, table: [RegExp, string][]): string =>
  table.reduce((result, [variant, plain]) => result.replace(variant, plain), text);

/** The one spelling in which words are compared. */
export function plainSpelling(text: string): string {
  return replaced(replaced(text, SIGNS).normalize('NFKC').toLowerCase(), VARIANTS);
}

function patternOf(pieces: string[]): RegExp {
  const [spaced, last] = [new RegExp(`^${SPACED}?$`, 'v'), pieces.length - 1];
  const [first = '', end = ''] = [Array.from(pieces[0] ?? '')[0], Array.from(pieces[last] ?? '').at(-1)];
  const body = pieces.map((piece, index) => {
    if (index === 0) return escape(piece);
    // A look-ahead is never tried again, so many wildcards cost no more than one.
    return index < last ? `(?=(${LETTER}*?${escape(piece)}))(?:\\${index})` : `${LETTER}*?${escape(piece)}`;
  });
  return new RegExp(
    (spaced.test(first) ? `(?<!${SPACED})` : '') + body.join('') + (spaced.test(end) ? `(?!${SPACED})` : ''),
    'v',
  );
}

export interface Word {
  entry: string;
  /** What it matches in a text that is in plain spelling. */
  findIn: (text: string) => string | undefined;
}

/** Patterns are slow to make, so each waits until a text holds all of its pieces. */
export const wordFinders = onceFor((entries: readonly string[]): Word[] =>
  entries.flatMap((entry) => {
    const pieces = plainSpelling(entry).trim().split(/\*+/);
    let pattern: RegExp | undefined;
    const findIn: Word['findIn'] = (text) =>
      pieces.every((piece) => text.includes(piece)) ? (pattern ??= patternOf(pieces)).exec(text)?.[0] : undefined;
    return pieces.some(Boolean) ? [{ entry, findIn }] : [];
  }),
);
