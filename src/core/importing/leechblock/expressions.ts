import { phrase, type Phrase } from '../../phrases';
import { compileExpression } from '../../rules/expressions';
import { branchesOf, insideOf, isUsable } from './syntax';

/** An address matched the original if it matches one of `matches` and none of `unless`. */
export interface Carried {
  matches: string[];
  unless: string[];
}

const LOOKS_AROUND = /\(\?<?[=!]/;
const MAX_BRANCHES = 200;
/** `((?!word).)*$`, the usual way to say that the rest does not hold a word. */
const NOWHERE_AFTER = /\((?:\?:)?\(\?!((?:\\.|[^()\\]|\([^()]*\))*)\)\.\)([*+])\$/g;

/** Brings each look-around to the top, by writing out the alternatives of the groups around it. */
function flattened(source: string, into: string[][] = []): string[][] {
  for (const pieces of branchesOf(source)) {
    const at = pieces.findIndex(
      (piece, index) => LOOKS_AROUND.test(insideOf(piece) ?? '') && !/^[*+?{]/.test(pieces[index + 1] ?? ''),
    );
    if (at === -1 || into.length > MAX_BRANCHES) into.push(pieces);
    else
      for (const inner of branchesOf(insideOf(pieces[at]) ?? ''))
        flattened(pieces.toSpliced(at, 1, ...inner).join(''), into);
  }
  return into;
}

function withoutLookArounds(source: string): Carried {
  if (!LOOKS_AROUND.test(source)) return { matches: [source], unless: [] };
  const carried: Carried = { matches: [], unless: [] };
  for (const pieces of flattened(
    source.replace(NOWHERE_AFTER, (_, word: string, count: string) => `(?!.*(?:${word})).${count}$`),
  )) {
    const after = (at: number): string =>
      pieces
        .slice(at + 1)
        .filter((piece) => !/^\(\?<?!/.test(piece))
        .join('');
    let kept = '';
    for (const [at, piece] of pieces.entries()) {
      const [, kind, inner = ''] = /^\(\?(<?[=!])(.*)\)$/s.exec(piece) ?? [];
      if (/^[*+?{]/.test(pieces[at + 1] ?? '')) kept += piece;
      else if (kind === '!') carried.unless.push(`${kept}(?:${inner})`);
      else if (kind === '<!') carried.unless.push(`(?:${inner})${after(at)}`);
      else if (kind === '<=' && !kept) kept = `(?:${inner})`;
      else if (
        kind === '=' &&
        at === pieces.findLastIndex((it) => it.startsWith('(')) &&
        /^(?:\.\*\$?)?$/.test(after(at))
      )
        kept += `(?:${inner})`;
      else kept += piece;
    }
    carried.matches.push(kept || '^');
  }
  return carried;
}

/** One of LeechBlock's JavaScript expressions in the syntax that Offramp runs, or why it cannot be. */
export function carryExpression(written: string): Carried | Phrase {
  if (!isUsable(written)) return phrase('expressionNotRun');
  const source = written.replace(/\\u([\da-fA-F]{4})|\\./g, (escape, code?: string) =>
    code ? `\\x{${code}}` : escape,
  );
  const carried = withoutLookArounds(source);
  for (const each of [...carried.matches, ...carried.unless]) {
    const compiled = compileExpression(each);
    if (typeof compiled !== 'function') return compiled;
  }
  return carried;
}
