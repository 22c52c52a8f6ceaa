import { phrase, Refusal } from '../phrases';
import type { Address } from './address';
import { testOf } from './match';
import { isRule, parseRule } from './parse';

/** For settings that pair one rule with something else: a wall, a hidden part. */
export function ruleMatches(text: string, address: Address): boolean {
  const rule = parseRule(text);
  return isRule(rule) && !rule.exception && testOf(rule)(address);
}

export function checkRule(text: string, mayExcept: boolean): void {
  const rule = /\s/.test(text) ? phrase('ruleBadHost') : parseRule(text);
  if (!isRule(rule)) throw new Refusal('ruleRefused', text, rule);
  if (rule.exception && !mayExcept) throw new Refusal('ruleRefused', text, phrase('ruleNotException'));
}
