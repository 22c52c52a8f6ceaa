import type { Glob } from '../rules/glob';
import { coversEveryPath, hasWildHost, isUnicode, type Rule } from '../rules/parse';

/*
 * Request rules see an address as it is sent, not decoded. So a stop's expression may match less than its rule and an
 * exception's may match more, but never the other way round. Each matches a whole address, which `\0` then carries.
 */

export const ANY_ADDRESS = '^https?://.*';
export const TRAILING_DOT = '^https?://[^/]*\\.(?::[0-9]+)?/.*';

const UNRESERVED = /[a-z0-9._~/=-]/;
const escape = (text: string): string => text.replace(/[.+?^$(){}|[\]\\*]/g, '\\$&');

function literal(piece: string, rule: Rule, run: string): string {
  return piece.replace(/%2[f5]|[^]/gu, (char) => {
    if (UNRESERVED.test(char)) return escape(char);
    if (/[@:,;+!$()]/.test(char) && !rule.exception) return escape(char);
    if (/[@:,;+]/.test(char)) return `(?:${escape(char)}|${encodeURIComponent(char)})`;
    return rule.exception ? run : encodeURIComponent(char.replace(/\p{Cs}/u, '\ufffd'));
  });
}

/** `outside` lists the characters at which this part of an address ends. */
function globPattern(glob: Glob, rule: Rule, outside: string): string {
  const run = `[^${outside}]*`;
  // A piece that starts with a hex digit must not match the tail of an escape such as %C3.
  const wholeEscapes = `(?:[^%${outside}]|%[0-9a-f][0-9a-f])*`;
  const gap = (piece: string): string => (!rule.exception && /^[0-9a-f]/.test(piece) ? wholeEscapes : run);
  return glob.map((piece, i) => (i ? gap(piece) : '') + literal(piece, rule, run)).join('');
}

function hostPattern(rule: Rule): string {
  const start = rule.wwwOnly ? '(?:www\\.)?' : rule.host.startsWith('*') ? '' : '(?:[^/:]*\\.)?';
  return start + rule.host.split('*').map(escape).join('[^/:]*');
}

function originPatterns(rule: Rule): string[] {
  // A literal host is left to the rule's list of domains.
  const anyHost = rule.host === '*' || (!hasWildHost(rule) && !rule.wwwOnly);
  if (rule.port === null) return [anyHost ? '^https?://[^/]+' : `^https?://${hostPattern(rule)}(?::[0-9]+)?`];
  const implied = { '80': 'http', '443': 'https' }[rule.port];
  const written = `^https?://${anyHost ? '[^/]+' : hostPattern(rule)}:${rule.port}`;
  if (!implied) return [written];
  return [written, `^${implied}://${anyHost ? '(?:[^/:]+|\\[[^/]+\\])' : hostPattern(rule)}`];
}

function queryPatterns(rule: Rule): string[] {
  const pairs = rule.query.map((glob) => {
    const pair = globPattern(glob, rule, '&#');
    return rule.exception ? pair.replace(/=(\[\^&#\]\*)*$/, '=?$1') : pair;
  });
  const inOrder = (order: string[]): string => `\\?(?:[^#]*&)?${order.join('&(?:[^#]*&)?')}(?:[&#].*)?$`;
  if (rule.exception) return [inOrder(pairs.slice(0, 1))];
  return pairs.length === 1 ? [inOrder(pairs)] : [inOrder(pairs), inOrder(pairs.toReversed())];
}

/** `/a/*` means what `/a` does. */
function withoutOpenEnd({ path, exactPath }: Rule): Glob {
  const last = path.at(-2);
  return !exactPath && path.at(-1) === '' && last?.endsWith('/') ? [...path.slice(0, -2), last.slice(0, -1)] : path;
}

function restPatterns(rule: Rule): string[] {
  if (coversEveryPath(rule)) return ['/.*'];
  const path = globPattern(withoutOpenEnd(rule), rule, '?#');
  if (!rule.query.length) return [path + (rule.exactPath ? '/?(?:[?#].*)?$' : '(?:[/?#].*)?$')];
  return queryPatterns(rule).map((query) => path + (rule.exactPath ? '/?' : '(?:/[^?#]*)?') + query);
}

/** The expressions that together stand for a rule, or null if none can. */
export function patternsOf(rule: Rule): string[] | null {
  if (isUnicode(rule.host)) return null;
  return originPatterns(rule).flatMap((origin) => restPatterns(rule).map((rest) => origin + rest));
}

/** A plain filter that every address under an exception passes, for when its expression does not fit. */
export function looseFilter(rule: Rule): string {
  const host = hasWildHost(rule) && !isUnicode(rule.host) ? rule.host : '';
  const path = rule.path.join('*').replace(/\/\*$/, '');
  return `|http*${host}*${path.replace(/[^a-z0-9._~/=*-]/g, '*')}`.replace(/\*+/g, '*');
}
