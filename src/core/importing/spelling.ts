import { parse } from 'tldts';
import { phrase, type Phrase } from '../phrases';
import { withoutWww } from '../rules/address';
import { isPlainDomain, isRule, parseRule } from '../rules/parse';

const LOCAL_ENDINGS = new Set(['test', 'example', 'invalid', 'localhost', 'local', 'lan', 'internal', 'onion']);

/** Whether a name ends as a site's does, which tells `old.reddit.com` from `old.reddit` and `notes.txt`. */
export function endsLikeSite(host: string): boolean {
  const last = host.slice(host.lastIndexOf('.') + 1);
  if (host === 'localhost' || host.startsWith('[') || /^\d+(?:\.\d+){3}$/.test(host)) return true;
  return last !== host && (LOCAL_ENDINGS.has(last) || parse(`a.${last}`).isIcann === true);
}

/** `a.com:80/x?y` as `a.com:80` and `/x?y`. */
export function splitHost(pattern: string): [string, string] {
  const at = pattern.search(/[/?]|$/);
  return [pattern.slice(0, at), pattern.slice(at)];
}

/** One spelling for a rule however it was written, so that the same list always gives the same group. */
export function tidyRule(written: string): string | Phrase {
  const text = written.toLowerCase().replace(/^(!?)(?:https?|\*):\/\//, '$1');
  const name = withoutWww(text.endsWith('/') ? text.slice(0, -1) : text);
  if (isPlainDomain(name)) return name;
  if (/^!?[a-z][a-z0-9+.-]*:\/\//.test(text)) return phrase('skipNotWeb');
  if (/^[^/:]+@[^/]+$/.test(written)) return phrase('skipEmail');
  const mark = text.startsWith('!') ? '!' : '';
  const [authority, rest] = splitHost(text.slice(mark.length).replace(/#.*/s, ''));
  const host = authority
    .slice(authority.lastIndexOf('@') + 1)
    .normalize('NFC')
    .replace(/^\.|\.$/g, '');
  const rule = `${mark}${mark ? host : withoutWww(host)}${rest.replace(/^([^?]*)\/$/, '$1')}`.replace(/,$/, '%2c');
  if (isPlainDomain(rule)) return rule;
  if (/\s/.test(rule)) return phrase('ruleBadHost');
  const parsed = parseRule(rule);
  return isRule(parsed) ? rule : parsed;
}

/** In other blockers a star also matches `?`, so what follows the last one may lie in the query. */
export function inQuery(host: string, rest: string): string[] {
  const [, before, text] = /^([^?]*\*)([^/?*]+\*)$/.exec(rest) ?? [];
  return before && text ? [`${host}${before}?*${text}`] : [];
}
