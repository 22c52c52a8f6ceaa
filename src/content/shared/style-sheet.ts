import { stepsOf } from '../../core/schema/shadow-selector';
import { owned } from './end-after-update';
import { element } from './shadow-host';

export const GONE = 'display: none !important;';

function isValid(selector: string): boolean {
  try {
    document.createDocumentFragment().querySelector(selector);
    return true;
  } catch {
    return false;
  }
}

function within(roots: (Document | ShadowRoot)[], selector: string): Element[] {
  return isValid(selector) ? roots.flatMap((root) => [...root.querySelectorAll(selector)]) : [];
}

/** The document, or the open shadow trees that a selector leads into, and the part of it that applies there. */
function placeOf(selector: string): [(Document | ShadowRoot)[], string] {
  const steps = stepsOf(selector);
  const last = steps.pop() ?? '';
  let roots: (Document | ShadowRoot)[] = [document];
  for (const step of steps) roots = within(roots, step).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return [roots, last];
}

/** Every shadow tree that a selector passes through, as far as they exist yet. */
export function shadowTreesOn(selector: string): ShadowRoot[] {
  const trees: ShadowRoot[][] = [];
  for (const step of stepsOf(selector).slice(0, -1))
    trees.push(within(trees.at(-1) ?? [document], step).flatMap(({ shadowRoot }) => shadowRoot ?? []));
  return trees.flat();
}

export function matchesOf(selector: string): Element[] {
  return within(...placeOf(selector));
}

type Rules = [selector: string, declarations: string][];

/** Style sheets in the page and its shadow trees. Calling the result sets the rules, and puts back what the page removed. */
export function createSheet(signal: AbortSignal): (rules: Rules) => void {
  const sheets = new Map<Document | ShadowRoot, { style: HTMLStyleElement; current: string }>();
  const set = (rules: Rules): void => {
    const byRoot = new Map<Document | ShadowRoot, Rules>();
    for (const [selector, body] of signal.aborted ? [] : rules) {
      const [roots, own] = placeOf(selector);
      for (const root of roots) byRoot.set(root, [...(byRoot.get(root) ?? []), [own, body]]);
    }
    for (const [root, { style }] of sheets) {
      if (byRoot.has(root)) continue;
      style.remove();
      sheets.delete(root);
    }
    for (const [root, own] of byRoot) {
      const sheet = sheets.get(root) ?? { style: owned(element('style')), current: '' };
      sheets.set(root, sheet);
      if (JSON.stringify(own) !== sheet.current) {
        sheet.current = JSON.stringify(own);
        sheet.style.dataset.offramp = '';
        // An important rule in a layer beats the site's own important rules, whatever their specificity.
        sheet.style.textContent = own
          .map(([selector, body]) => (isValid(selector) ? `@layer { ${selector} { ${body} } }` : ''))
          .join('\n');
      }
      if (!sheet.style.isConnected) (root instanceof ShadowRoot ? root : root.documentElement).append(sheet.style);
    }
  };
  signal.addEventListener('abort', () => set([]));
  return set;
}
