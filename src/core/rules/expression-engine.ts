import { RE2JS } from 're2js';
import type { ExpressionEngine } from './expressions';

/** One instruction of the automaton that RE2 compiles an expression to. */
interface Instruction {
  op: number;
  out: number;
  arg: number;
  matchRune(code: number): boolean;
}
const OP = { alt: 1, altMatch: 2, emptyWidth: 4, fail: 5, match: 6, firstRune: 8 };
const [AT_START, AT_END] = [0b0101, 0b1010];

const PRINTABLE = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 33 + index));
const IN_HOST = 'abcdefghijklmnopqrstuvwxyz0123456789._-:@%[]';
const [START, PATH, END] = [0, 10, 11];

/** An address as a browser writes it, as an automaton: for each state, the characters that lead to another. */
const ADDRESS: Record<number, string>[] = [
  { 1: 'h' },
  { 2: 't' },
  { 3: 't' },
  { 4: 'p' },
  { 5: 's', 6: ':' },
  { 6: ':' },
  { 7: '/' },
  { 8: '/' },
  { 9: IN_HOST },
  { 9: IN_HOST, [PATH]: '/' },
  { [PATH]: PRINTABLE },
];

/** Runs both automata side by side. A word boundary is taken to hold, so the answer errs towards yes. */
function canMatchAddress(source: string): boolean {
  const prog: unknown = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE).re2().prog;
  const { inst, start } = prog as { inst: Instruction[]; start: number };
  const pairOf = (at: number, state: number): number => at * (END + 1) + state;
  const reached = new Set(ADDRESS.map((_, state) => pairOf(start, state)));
  for (const pair of reached) {
    const [step, state] = [inst[Math.floor(pair / (END + 1))], pair % (END + 1)];
    if (!step || step.op === OP.fail) continue;
    if (step.op === OP.match) return true;
    const anchor = step.op === OP.emptyWidth ? step.arg : 0;
    if ((anchor & AT_START && state !== START) || (anchor & AT_END && state < PATH)) continue;
    if (step.op === OP.alt || step.op === OP.altMatch) reached.add(pairOf(step.arg, state));
    if (step.op < OP.firstRune) reached.add(pairOf(step.out, anchor & AT_END ? END : state));
    else
      for (const [next, characters] of Object.entries(ADDRESS[state] ?? {}))
        if (Array.from(characters).some((it) => step.matchRune(it.charCodeAt(0))))
          reached.add(pairOf(step.out, Number(next)));
  }
  return false;
}

export const re2Engine: ExpressionEngine = {
  compile(source) {
    const compiled = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
    return (text) => compiled.matcher(text).find();
  },
  canMatchAddress,
};
