import { finder } from '@medv/finder';
import { storedSelector } from '../../../core/schema/shadow-selector';

const HOOKS =
  /^(?:role|aria-label|name|itemprop|slot|data-(?:test-?id|test|e2e|qa|cy|pagelet|component|module|section))$/;
/** Build tools put their hash last, and a random run of letters can pass for a word. So the last word must be known. */
const PLAIN_WORDS =
  /^(?:ad|advert|area|article|aside|banner|bar|block|body|box|card|carousel|chat|column|comment|container|content|feed|footer|grid|header|hero|home|inner|item|left|list|main|menu|module|nav|news|newsletter|panel|player|popular|post|primary|promo|rail|recommendation|recommended|related|result|right|secondary|section|shelf|short|sidebar|sponsored|stories|story|stream|suggested|suggestion|timeline|trend|trending|video|widget|wrapper)s?$/;

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[\s_:,.-]+/)
    .filter(Boolean);
const isWord = (word: string): boolean => /^\p{L}{2,}$/u.test(word) && !/[b-df-hj-np-tv-xz]{5}/.test(word);

export function isLastingName(name: string): boolean {
  const words = wordsOf(name);
  return words.every(isWord) && PLAIN_WORDS.test(words.at(-1) ?? '');
}

export function isLastingHook(name: string, value: string): boolean {
  return HOOKS.test(name) && value.length > 0 && value.length <= 60 && wordsOf(value).every(isWord);
}

export function isPositional(selector: string): boolean {
  return selector.includes(':nth-');
}

/** Prefers roles and test ids, then names that a person wrote, then the element's place. Never a generated name. */
export function selectorFor(element: Element): string {
  const tree = element.getRootNode();
  const root = tree instanceof ShadowRoot ? (tree as unknown as Element) : document.body;
  const find = (name: (text: string) => boolean): string =>
    finder(element, { root, idName: name, className: name, attr: isLastingHook, timeoutMs: 300 });
  const byHooks = find(() => false);
  const own = byHooks.endsWith(']') && !isPositional(byHooks) ? byHooks : find(isLastingName);
  return tree instanceof ShadowRoot ? storedSelector(`${selectorFor(tree.host)} >>> ${own}`) : own;
}
