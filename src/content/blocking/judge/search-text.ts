import { plainSpelling, type Word } from '../../../core/pages/words';

/** A piece of work is this long, and ends well within a frame. */
const CHUNK = 20_000;
/** Longer than any phrase, so that one which spans two chunks is still found. */
const OVERLAP = 400;
const UNREAD = /^(?:script|style|noscript|template|textarea|select|offramp-.*)$/;
const INLINE = /^(?:a|abbr|b|cite|code|em|font|i|mark|s|small|span|strong|sub|sup|u|wbr)$/;

export function isShown(element: Element): boolean {
  if (UNREAD.test(element.localName)) return false;
  return element.checkVisibility() || getComputedStyle(element).display === 'contents';
}

/** A node's visible text in order, open shadow trees included, with a space at each edge of a block. */
function* piecesOf(root: Node, onShadow: (root: ShadowRoot) => void): Generator<string> {
  // Only the next sibling waits on the stack, so that a very long list costs no long step.
  const stack: (Node | string | null)[] = [' ', root];
  while (stack.length) {
    const next = stack.pop();
    if (typeof next === 'string') yield next;
    if (!(next instanceof Node)) continue;
    if (next !== root) stack.push(next.nextSibling);
    if (next instanceof Text) {
      for (let from = 0; from < next.length; from += CHUNK) yield next.substringData(from, CHUNK);
    } else if (next instanceof Element && isShown(next)) {
      const edge = INLINE.test(next.localName) ? '' : ' ';
      if (next.shadowRoot) onShadow(next.shadowRoot);
      stack.push(edge, next.firstChild, edge, next.shadowRoot?.firstChild ?? null, edge);
    } else yield '';
  }
}

/** Searches some nodes a step at a time, and returns what each word matched. Nothing else of the text is kept. */
export function* searchText(
  roots: Node[],
  words: Word[],
  onShadow: (root: ShadowRoot) => void,
): Generator<undefined, string[]> {
  const found = new Map<Word, string>();
  function* search(text: string): Generator<undefined> {
    const plain = plainSpelling(text);
    for (const word of words.filter((it) => !found.has(it))) {
      const match = word.findIn(plain);
      if (match) found.set(word, match);
      yield;
    }
  }
  function* allPieces(): Generator<string> {
    for (const root of roots) yield* piecesOf(root, onShadow);
  }
  let text = '';
  for (const piece of allPieces()) {
    text += piece;
    yield;
    if (text.length < CHUNK) continue;
    // Both cuts are made at a space, where there is one, so that no part of a word passes for a whole one.
    const end = Math.max(text.lastIndexOf(' '), text.length - OVERLAP);
    yield* search(text.slice(0, end));
    const space = text.lastIndexOf(' ', end - OVERLAP);
    text = text.slice(space > end - 2 * OVERLAP ? space : end - OVERLAP);
  }
  yield* search(text);
  return [...found.values()];
}
