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

/** Gives each good rule an entry of its own, as it was written. Comments are kept. */
export function readRules(lines: readonly string[]): { rules: string[]; skipped: Skipped[] } {
  const rules: string[] = [];
  const skipped: Skipped[] = [];
  const readLine = (text: string, line: number): void => {
    const whole = text.trim();
    if (isExpression(whole)) {
      const compiled = compileExpression(sourceOf(whole));
      if (typeof compiled === 'function') rules.push(whole);
      else skipped.push({ line, text: whole, reason: compiled });
      return;
    }
    const { words, comment } = splitLine(text);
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
