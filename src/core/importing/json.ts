import { phrase, Refusal } from '../phrases';
import { findJsonFault } from './json-fault';
import { placeOf } from './place';

/** Far beyond any real file, and well short of what overflows the stack of code that walks the value. */
const MAX_DEPTH = 100;

export function looksLikeJson(text: string): boolean {
  return /^(?:\{|\[\s*(?:["{[\]]|$))/.test(text.trimStart());
}

function deepestIn(text: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (char === '\\') at++;
    else if (!inString && (char === '{' || char === '[')) deepest = Math.max(deepest, ++depth);
    else if (!inString && (char === '}' || char === ']')) depth--;
  }
  return deepest;
}

export function readJson(text: string): unknown {
  if (deepestIn(text) > MAX_DEPTH) throw new Refusal('importOtherJson');
  try {
    return JSON.parse(text);
  } catch {
    const { at, cause } = findJsonFault(text) ?? { at: 0, cause: 'jsonValue' };
    const endsThere = cause !== 'jsonAfterEnd' && /^\\?[\w.+-]*$/.test(text.slice(at));
    if (endsThere) throw new Refusal('importCutOffAt', ...placeOf(text, text.length));
    throw new Refusal('importBadJson', ...placeOf(text, at), phrase(cause));
  }
}

/** Finds the first line on which a string stands alone in a list. In JSON without line breaks, that is line 1. */
export function lineFinder(text: string): (value: string) => number {
  const entries = text.split('\n').map((line, index) => [line.trim().replace(/,$/, ''), index + 1] as const);
  const lines = new Map(entries.reverse());
  return (value) => lines.get(JSON.stringify(value)) ?? 1;
}
