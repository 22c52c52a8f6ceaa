import type { Phrase } from '../phrases';
import { compileExpression, isExpression, sourceOf } from './expressions';
import { isPlainDomain, isRule, parseRule } from './parse';

export interface Skipped {
  line: number;
  text: string;
  reason: Phrase;
}

/** A comma inside a path belongs to it, unless it ends the word or another full address follows. */
function splitAtCommas(word: string): string[] {
  const rules: string[] = [];
  let inPath = false;
  for (const piece of word.split(',')) {
    if (inPath && !/^!?https?:\/\//i.test(piece)) {
      rules.push(`${rules.pop() ?? ''},${piece}`);
    } else {
      rules.push(piece);
      inPath = /[/?]/.test(piece.replace('://', ''));
    }
  }
  return rules.map((rule) => (rule.endsWith(',') ? rule.slice(0, -1) : rule)).filter(Boolean);
}

export function splitLine(line: string): { words: string[]; comment: string } {
  const hash = line.search(/(?:^|\s)#/);
  const code = hash === -1 ? line : line.slice(0, hash);
  return { words: code.split(/\s+/).flatMap(splitAtCommas), comment: hash === -1 ? '' : line.slice(hash).trim() };
}

/** The marks that start an item of a list: bullets, numbers, tick boxes and the `>` of a quotation, however nested. */
const BULLETS =
  /^(?:(?:[-+>‐‑‒–—−]|\*(?!\s+[!#])|\(?(?:\d{1,7}|[a-z])\)|\d{1,7}\.|\[[ x]?\])\s+|[•◦‣⁃∙·・●○▪■□▸►→➤☐☑✓✔\uf0a7\uf0b7]\s*){1,6}/i;

/** Whether stars are a list's bullets. A star before an exception, or before nothing, is then one too. */
export function hasStarBullets(text: string): boolean {
  return /^[ \t>"]{0,40}\*[^\S\n]+[^\s!#*]/m.test(text);
}

export function withoutBullet(line: string, starIsBullet = false): string {
  return (starIsBullet ? line.replace(/^\*(?:\s+|$)/, '') : line).replace(BULLETS, '');
}

/** A list that was pasted into one line still has its bullets. `* !a.com` and `*, a.com` do mean every site. */
export function withoutInnerStars(line: string, starIsBullet = false): string {
  const [code = '', comment = ''] = line.split(/((?:^|\s)#.*)/s);
  return code.replace(starIsBullet ? /(?<=^|\s)\*(?=\s|$)/g : /(?<=^|\s)\*(?=\s+[^\s!,])/g, '') + comment;
}

/**
 * Reads the rules of a settings document or an edit. Each good one gets an entry of its own, as it was written, and
 * comments are kept. An entry that it made always comes back unchanged, so stored rules keep their meaning.
 */
export function readRules(lines: readonly string[]): { rules: string[]; skipped: Skipped[] } {
  const rules: string[] = [];
  const skipped: Skipped[] = [];
  let isBulleted: boolean | undefined;
  const starIsBullet = (): boolean => (isBulleted ??= lines.some(hasStarBullets));
  const readLine = (text: string, line: number): void => {
    const whole = text.trim();
    if (isExpression(whole)) {
      const compiled = compileExpression(sourceOf(whole));
      if (typeof compiled === 'function') rules.push(whole);
      else skipped.push({ line, text: whole, reason: compiled });
      return;
    }
    const { words, comment } = splitLine(
      withoutInnerStars(withoutBullet(whole), /\*\s+!/.test(whole) && starIsBullet()),
    );
    const before = rules.length;
    for (const word of words) {
      const parsed = parseRule(word);
      if (isRule(parsed)) rules.push(word);
      else skipped.push({ line, text: word, reason: parsed });
    }
    if (comment) rules.push(rules.length > before ? `${rules.pop() ?? ''} ${comment}` : comment);
  };
  lines.forEach((entry, index) => {
    if (isPlainDomain(entry)) rules.push(entry);
    else for (const text of entry.split(/[\r\n]+/)) readLine(text, index + 1);
  });
  return { rules, skipped };
}

/** The rule in an entry that `readRules` made, without its comment. Empty for a comment alone. */
export function ruleIn(entry: string): string {
  if (entry.startsWith('#')) return '';
  const space = entry.indexOf(' ');
  return space === -1 || isExpression(entry) ? entry : entry.slice(0, space);
}
