import { MAX_RULES } from '../limits';
import { Refusal, type Phrase } from '../phrases';
import { compileExpression, isExpression, sourceOf } from '../rules/expressions';
import { isPlainDomain } from '../rules/parse';
import type { Skipped } from '../rules/read-list';
import { fragmentDoubt, type Doubt } from './lists/doubts';
import { isMatchPattern, ruleForMatchPattern } from './match-pattern';
import { tidyRule } from './spelling';

/** Gathers one group's rules, each once, and what could not become one. It refuses as soon as a limit is passed. */
export class Collector {
  readonly rules = new Set<string>();
  readonly notes: Phrase[] = [];
  /** What a rule no longer shows once it is tidy. */
  readonly doubts: Doubt[] = [];
  /** Whether the list's items start with `*`. */
  starIsBullet = false;
  /** The line being read, from 1. */
  line = 0;
  /** An exception that could not be read, without which the rules stop too much. */
  lostException?: string;

  constructor(readonly skipped: Skipped[] = []) {}

  /** `written` is what the person will recognise if the rule is no good. */
  add(text: string, written = text): void {
    if (isPlainDomain(text)) {
      this.keep(text);
      return;
    }
    const mark = text.startsWith('!') ? '!' : '';
    // As in any rule, the scheme makes no difference.
    const pattern = isMatchPattern(text.slice(mark.length)) && ruleForMatchPattern(text.replace(/^[^:]+/, '*'));
    const rule = pattern || tidyRule(text);
    if (typeof rule !== 'string') this.skip(written, rule);
    else if (pattern) this.addAsWritten(mark + rule, written);
    else this.keepTidied(rule, text);
  }

  protected keepTidied(rule: string, written: string): void {
    const doubt = fragmentDoubt(written);
    if (doubt) this.doubts.push(doubt);
    this.keep(rule);
  }

  /** A rule that is already in Offramp's spelling. An expression is kept only if it can be run. */
  addAsWritten(rule: string, written = rule): void {
    const compiled = isExpression(rule) ? compileExpression(sourceOf(rule)) : null;
    if (compiled === null || typeof compiled === 'function') this.keep(rule);
    else {
      this.skip(written, compiled);
      if (rule.startsWith('!')) this.lostException ??= written.slice(0, 200);
    }
  }

  /** The rules that one written pattern became, as exceptions if `mark` is `!`. It is reported at most once. */
  addAll(mark: string, rules: string[], written: string): void {
    const before = this.skipped.length;
    for (const rule of rules) if (this.skipped.length === before) this.add(mark + rule, written);
  }

  keep(rule: string): void {
    if (this.rules.add(rule).size > MAX_RULES) throw new Refusal('importTooManyRules', MAX_RULES);
  }

  skip(text: string, reason: Phrase): void {
    const count = this.skipped.push({ line: this.line, text: text.slice(0, 200), reason });
    if (count > MAX_RULES) throw new Refusal('importTooManySkipped', MAX_RULES);
  }
}
