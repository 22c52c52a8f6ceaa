import { compileExpression } from '../../rules/expressions';
import type { RequestEngine } from './rule';

/** Syntax that RE2 and JavaScript read alike. */
const PORTABLE = /^(?:\\[^a-zA-Z\d]|\\[bdDsSwW]|\[\^?(?:\\[^a-zA-Z\d]|\\[dsw]|[^\\[\]])+\]|\(\?:|\((?!\?)|[^\\[(])*$/;
/** Each further repeat multiplies a backtracking engine's worst time by the length of the address. */
const MAX_REPEATS = 2;
const MAX_CHOICES = 8;

/** The expression with each escape and class as one letter. */
const outlineOf = (source: string): string => source.replace(/\\.|\[(?:\\.|[^\]])*\]/g, 'x').replaceAll('(?:', '(');

function isTame(source: string, isAnchored: boolean): boolean {
  const outline = outlineOf(source).replace(/\.\*$/, '');
  const count = (marks: RegExp): number => outline.match(marks)?.length ?? 0;
  const repeats = count(/[*+]|\{\d+,/g) + (isAnchored ? 0 : 1);
  return !/\)[*+{]/.test(outline) && repeats <= MAX_REPEATS && count(/[(?]/g) <= MAX_CHOICES;
}

/** A person's own expression as a request rule's, which must match the whole address. None if that would be unsafe. */
export function ownExpression(source: string, { standalone, backtracks }: Partial<RequestEngine>): string[] {
  if (/[^ -~]/.test(source) || typeof compileExpression(source) !== 'function') return [];
  if (standalone) return PORTABLE.test(source) ? [source] : [];
  let outermost = outlineOf(source);
  while (/\([^()]*\)/.test(outermost)) outermost = outermost.replace(/\([^()]*\)/g, 'x');
  const isAnchored = /^\^[^*?{|][^|]*$/.test(outermost);
  if (backtracks && !(PORTABLE.test(source) && isTame(source, isAnchored))) return [];
  return [`${isAnchored ? '' : '^.*'}(?:${source}).*`];
}
