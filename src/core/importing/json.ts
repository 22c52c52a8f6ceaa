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

/** Finds the line on which a string first stands in valid JSON. */
export function lineFinder(text: string): (value: string) => number {
  const lines = new Map<string, number>();
  let [line, start] = [1, -1];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\n') line++;
    else if (char === '\\') at++;
    else if (char === '"' && start === -1) start = at;
    else if (char === '"') {
      const value = JSON.parse(text.slice(start, at + 1)) as string;
      if (!lines.has(value)) lines.set(value, line);
      start = -1;
    }
  }
  return (value) => lines.get(value) ?? 1;
}
