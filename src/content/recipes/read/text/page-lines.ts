import { CONTROLS } from './label-words';
import { tidy } from './plain-text';

/** A line of text as a reader of the page sees it, worked out from the markup alone. */
export interface Line {
  text: string;
  /** The parent of the line's first text. */
  element: Element;
  /** 1 to 6 for a heading, `BOLD` for a line all in bold, and 0 otherwise. */
  rank: number;
  /** The list item or table row that holds the line. */
  item: Element | null;
  linked: boolean;
  /** It started with “* ”, which is left off as a bullet but may mark a footnote. */
  starred?: boolean;
  /** What the class or id of the nearest block that has a telling one says that it holds. */
  named?: 'ingredients' | 'steps';
}

type Context = Pick<Line, 'rank' | 'item' | 'linked' | 'named'> & { depth: number; joined: boolean };

export const BOLD = 7;
const MAX_NODES = 40_000;
const MAX_DEPTH = 150;
const MAX_LINE = 10_000;
const SKIPPED =
  /^(?:script|style|noscript|template|svg|nav|select|textarea|iframe|video|audio|figcaption|dialog|rt|del|offramp-.*)$/;
const INLINE = /^(?:a|abbr|b|bdi|cite|code|data|em|font|i|ins|mark|ruby|small|span|strong|sub|sup|time|u|wbr)$/;
const STRONG = /^(?:b|strong|summary|legend|caption|button)$/;
const FURNITURE =
  /(?:^|\s)(?:comments(?:-area)?|comment-list|ads?|ad-[\w-]+|advert\w*|sharedaddy)(?:\s|$)|sr-only|screen-?reader|visually-?hidden|tooltip-content|(?:photo|image|img|wp)[-_]*(?:credit|caption-text)/i;
const INGREDIENTS = /ingr[eé]d|zutat|skladnik/i;
const STEPS =
  /instruct|direction(?![-_]?(?:col|row|ltr|rtl))|method|preparation|preparaz|step(?!per)|zubereit|bereiding|etape/i;

const namesOf = (element: Element): string => `${element.getAttribute('class') ?? ''} ${element.id}`;

/** A button in the middle of a sentence is one of its words, such as a timer or a term that can be looked up. */
function isWord(element: Element): boolean {
  const [before, after] = [element.previousSibling, element.nextSibling].map((it) => it?.nodeValue?.trim());
  return element.matches('button, label') && Boolean(before && after);
}

function isSkipped(element: Element, name: string, { item, named }: Context): boolean {
  const names = namesOf(element);
  if (SKIPPED.test(name) || FURNITURE.test(names)) return true;
  // A step may be followed by a reminder of its ingredients.
  if (item && named === 'steps' && !INLINE.test(name) && element.previousElementSibling && INGREDIENTS.test(names))
    return true;
  // A hidden item is the same one in other units. A hidden block may be a closed tab, so it is read.
  if (name === 'li' && element.matches('[hidden], .hide, .hidden') && !element.querySelector('li, p')) return true;
  if ((name !== 'button' && name !== 'a') || !item || isWord(element)) return false;
  const text = element.textContent.trim();
  return text.length < 25 && (name === 'button' || CONTROLS.test(text));
}

function contextOf(element: Element, name: string, outer: Context): Context {
  const inner = { ...outer, depth: outer.depth + 1, linked: outer.linked || name === 'a' };
  if (!INLINE.test(name) && !/^(?:body|main|article)$/.test(name)) {
    const names = namesOf(element);
    const [ingredients, steps] = [INGREDIENTS.test(names), STEPS.test(names)];
    if (ingredients !== steps) inner.named = steps ? 'steps' : 'ingredients';
  }
  if (/^h[1-6]$/.test(name)) inner.rank = Number(name[1]);
  else if (STRONG.test(name)) inner.rank ||= BOLD;
  else if (name === 'li' || name === 'tr') {
    // A heading that was left open does not make headings of a whole list.
    if (inner.rank < BOLD) inner.rank = 0;
    inner.item = element;
    inner.joined = !element.querySelector('li, tr, h1, h2, h3, h4, h5, h6, br ~ br');
  }
  return inner;
}

export function linesOf(root: Element): Line[] {
  const lines: Line[] = [];
  let open: Line | null = null;
  let budget = MAX_NODES;

  function close(): void {
    if (open && open.text.length < MAX_LINE) {
      const text = tidy(open.text).replace(/^[▢□☐•·●▪◦✓✔]\s?|^[-–*] /, '');
      if (text) lines.push({ ...open, text, starred: /^\s*\*\s/.test(open.text) });
    }
    open = null;
  }

  function add(text: string, element: Element, { rank, item, linked, named }: Context): void {
    if (!open && !text.trim()) return;
    open ??= { text: '', element, rank, item, linked, named };
    open.text += text;
    if (!/[\p{L}\p{N}]/u.test(text)) return;
    if (!rank) open.rank = 0;
    open.linked &&= linked;
  }

  function gap(): void {
    if (open) open.text += ' ';
  }

  function walk(parent: Element, context: Context): void {
    for (let node = parent.firstChild; node && budget-- > 0; node = node.nextSibling) {
      if (node.nodeType === node.TEXT_NODE) add(node.nodeValue ?? '', parent, context);
      if (node.nodeType !== node.ELEMENT_NODE || context.depth > MAX_DEPTH) continue;
      const element = node as Element;
      const name = element.localName;
      if (isSkipped(element, name, context)) continue;
      const inline = INLINE.test(name) || name === 'img' || name === 'input' || isWord(element);
      const edge = context.joined ? gap : close;
      if (!inline) edge();
      // Styles set an amount, its unit and a name apart where the markup has no space.
      else if (node.previousSibling?.nodeType === node.ELEMENT_NODE && isField(element)) gap();
      walk(element, contextOf(element, name, context));
      if (!inline) edge();
      else if (
        name === 'span' &&
        /^\d+$/.test(open?.text.trim() ?? '') &&
        /^\p{Lu}\p{Ll}/u.test(node.nextSibling?.nodeValue ?? '')
      )
        gap();
    }
  }

  walk(root, contextOf(root, root.localName, { depth: 0, rank: 0, item: null, linked: false, joined: false }));
  close();
  return lines;
}

function isField(element: Element): boolean {
  return !element.hasAttribute('style') && /^\s*[\p{L}\p{N}(]/u.test(element.textContent);
}

export function textOf(element: Element): string {
  return linesOf(element)
    .map(({ text }) => text)
    .join(' ');
}

/** Leaves out each element that lies inside another of them. */
export function outermost(elements: Element[]): Element[] {
  return elements.filter((it) => !elements.some((other) => other !== it && other.contains(it)));
}
