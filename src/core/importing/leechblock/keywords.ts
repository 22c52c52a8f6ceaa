import { phrase } from '../../phrases';
import type { Group } from '../../schema/settings';
import type { Options } from './options';
import { tokensOf, type SetContext } from './sites';
import { branchesOf, insideOf, isUsable } from './syntax';

const MAX_WORDS = 5000;
const MAX_WORD_LENGTH = 200;
const EDGE = '\n';

export const isWord = (word: string): boolean => /[^\s*]/.test(word) && word.length <= MAX_WORD_LENGTH;

function spellingsOfPiece(piece: string, count: string): string[] | null {
  if (piece === '\\s' || piece === ' ') return count === '*' || count === '?' ? ['', ' '] : [' '];
  if (piece === '\\w' && count === '*') return ['*'];
  if (count === '*' || count === '+') return null;
  const inside = insideOf(piece);
  let texts: string[] | null = null;
  if (inside !== undefined) texts = spellingsOf(inside);
  else if (piece === '\\b') texts = [EDGE];
  else if (/^\[[\p{L}\p{N} ]+-?\]$/u.test(piece)) texts = Array.from(piece.slice(1, -1));
  else if (/^(?:\\[^\w*]|[^\\.*+?^$(){}[\]])$/.test(piece)) texts = [piece.slice(-1)];
  return texts && count ? ['', ...texts] : texts;
}

/** Every text that an expression matches, if it does no more than list them. */
function spellingsOf(source: string): string[] | null {
  const all: string[] = [];
  for (const pieces of branchesOf(source)) {
    let texts = [''];
    for (let at = 0; at < pieces.length; at++) {
      const piece = pieces[at] ?? '';
      const endings = spellingsOfPiece(piece, /^[*+?]$/.test(pieces[at + 1] ?? '') ? (pieces[++at] ?? '') : '');
      if (!endings || all.length + texts.length * endings.length > MAX_WORDS) return null;
      texts = texts.flatMap((text) => endings.map((ending) => text + ending));
    }
    all.push(...texts);
  }
  return all;
}

/** An expression also matches inside a longer word, unless `\b` or a space says otherwise. */
export function wordsIn(expression: string): string[] | null {
  const source = expression.replace(/^(?:\^?\.\*)|(?<!\\)\.\*\$?$/g, '');
  const words = (isUsable(source) ? spellingsOf(source) : null)?.map((text) =>
    text
      .replace(/^(?=[\p{L}\p{N}])|(?<=[\p{L}\p{N}])$/gu, '*')
      .replace(/\n? [\n ]*/g, ' ')
      .trim(),
  );
  return words?.every((word) => isWord(word) && !word.includes(EDGE)) ? words : null;
}

/** What narrows the set by keywords. If that cannot be carried, the reason is added to `off`. */
export function wordsOfSet(set: Options, { name, skipped, off }: SetContext): Group['words'] {
  const [expression, allows] = [set.text('regexpKeyword'), set.flag('allowKeywords')];
  const tokens = expression ? [] : tokensOf(set).filter((token) => token.startsWith('~'));
  if (!expression && !tokens.length) return undefined;
  const typed = tokens.flatMap((token) => {
    const word = token.slice(1).replace(/_+/g, ' ').trim();
    // LeechBlock finds only a keyword that starts and ends with a letter or digit.
    if (isWord(word) && (allows || !/^[^\p{L}\p{N}*]|[^\p{L}\p{M}\p{N}*]$/u.test(word))) return [word];
    skipped.push({ line: set.line('sites'), text: token.slice(0, 200), reason: phrase('skipKeyword') });
    return [];
  });
  const words = [...new Set((expression ? wordsIn(expression) : typed)?.map((word) => word.normalize('NFC')))];
  if (!words.length || (allows && typed.length < tokens.length)) {
    off.push(phrase('noteOffKeywords', name, (expression || tokens.join(' ')).slice(0, 200)));
  }
  if (!words.length) return undefined;
  return { block: allows ? [] : words, allow: allows ? words : [], titleOnly: set.flag('titleOnly') };
}
