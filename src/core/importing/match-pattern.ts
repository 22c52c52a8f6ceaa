import { phrase, type Phrase } from '../phrases';
import { isRule, parseRule } from '../rules/parse';

const MATCH_PATTERN = /^(\*|https?):\/\/(\*\.)?(\*|[^\s/*:]+)(?::(\d+|\*))?(\/\S*)$/i;

export const literal = (text: string): string => text.replace(/[.*+?^$(){}|[\]\\]/g, '\\$&');

/** Whether text can only be meant as a browser's match pattern. `https://a.com/*` is also an ordinary rule. */
export function isMatchPattern(text: string): boolean {
  return /^(?:\*:\/\/|https?:\/\/\*\.)/i.test(text) && MATCH_PATTERN.test(text);
}

/**
 * The rule for a match pattern, or null if the text is not one. A site's rule includes its subdomains and both schemes,
 * so a pattern that is narrower becomes an expression.
 */
export function ruleForMatchPattern(text: string): string | Phrase | null {
  const [, scheme, subdomains, written, port = '*', path] = MATCH_PATTERN.exec(text.toLowerCase()) ?? [];
  if (!scheme || !written || !path) return null;
  const parsed = parseRule(written.includes('.') || written === '*' ? written : `*.${written}`);
  if (!isRule(parsed)) return parsed;
  if (path.includes('#')) return phrase('skipFragment');
  const isWww = written.startsWith('www.');
  if (
    scheme === '*' &&
    (subdomains || written === '*') &&
    !isWww &&
    port === '*' &&
    /^\/(?:[\w/@~-]*\w)?\*$/.test(path)
  ) {
    return parsed.text + (path === '/*' ? '' : path);
  }
  const name = `${isWww ? 'www.' : ''}${parsed.host.replace(/^\*\./, '')}`;
  const host = written === '*' ? '[^/]+' : `${subdomains ? '([^/]+\\.)?' : ''}${literal(name)}`;
  const { pathname, search } = new URL(`http://host${path}`);
  const rest = `${(pathname + search).split(/\*+/).map(literal).join('.*')}(#|$)`.replace('.*(#|$)', '');
  return `/^${scheme === '*' ? 'https?' : scheme}://${host}${port === '*' ? '(:\\d+)?' : `:${port}`}${rest}/`;
}
