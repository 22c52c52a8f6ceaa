import punycode from 'punycode/punycode.es6.js';
import { phrase, type Phrase } from '../phrases';
import { canonicalQuery, canonicalText, MAX_HOST_LENGTH, withoutWww } from './address';
import { sourceOf } from './expressions';
import type { Glob } from './glob';

export interface Rule {
  text: string;
  exception: boolean;
  /** Punycode, unless a label mixes `*` with other scripts: then the whole pattern is Unicode. */
  host: string;
  /** `!www.a.com` frees that name and `a.com`, and no other subdomain. */
  wwwOnly: boolean;
  port: string | null;
  /** Without a closing slash; `['']` is every path. */
  path: Glob;
  /** The rule ended in `$`, so nothing below the path matches. */
  exactPath: boolean;
  query: Glob[];
  /** A regular expression, which alone decides. The other fields then say that it may match anywhere. */
  expression?: string;
}

const MAX_RULE_LENGTH = 4096;
const PLAIN_DOMAIN = /^(?!www\.)(?:[a-z0-9_-]+\.)+[a-z][a-z0-9-]*$/;
const PARTS =
  /^(?:(?:[a-z][a-z0-9+.-]*|\*):\/\/)?(?:[^/?#]*@)?(\[[^\]]*\]|[^/?#:]*)(?::([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;
const ASCII_HOST = /^[a-z0-9_*-]+(?:\.[a-z0-9_*-]+)*$/;

/** Nearly every line of a long list is one of these, and needs no parsing. */
export function isPlainDomain(text: string): boolean {
  return text.length <= MAX_HOST_LENGTH && PLAIN_DOMAIN.test(text);
}

export function isUnicode(host: string): boolean {
  return /[^ -~]/.test(host);
}

function hostnameOf(written: string): string | null {
  return URL.canParse(`http://${written}`) ? new URL(`http://${written}`).hostname : null;
}

function wildcardHost(written: string): string | null {
  const labels = written.normalize('NFC').replace(/\*+/g, '*').split('.');
  const host = labels.map((label) => (label.includes('*') ? label : punycode.toASCII(label))).join('.');
  if (!ASCII_HOST.test(host.replace(/[\p{L}\p{M}\p{N}]/gu, 'a'))) return null;
  return isUnicode(host) ? labels.join('.') : host;
}

function literalHost(written: string): string | null {
  const host = written.includes('\\') ? null : hostnameOf(written);
  if (host === null || host.startsWith('[')) return host;
  // The URL parser reads `1.5` as an IP address. Nobody who writes it in a list means one.
  if (/^[\d.]+$/.test(host) && host !== written) return null;
  return ASCII_HOST.test(host) && !host.includes('*') ? host : null;
}

function globOf(written: string, spell = canonicalText): Glob {
  return written.split(/\*+/).map(spell);
}

/** One rule, or the reason why the text is not one. */
export function parseRule(text: string): Rule | Phrase {
  if (text.length > MAX_RULE_LENGTH) return phrase('ruleTooLong', MAX_RULE_LENGTH);
  const exception = text.startsWith('!');
  const [, rawHost = '', port = '', rawPath = '', query = ''] = PARTS.exec(text.slice(exception ? 1 : 0)) ?? [];
  const written = rawHost.toLowerCase().replace(/\.$/, '');
  if (!written) return phrase('ruleNoHost');
  if (!/[.*[。]/.test(written) && !port && written !== 'localhost') return phrase('ruleBareWord');
  if (port && port !== '*' && !(/^\d+$/.test(port) && Number(port) <= 65535)) return phrase('ruleBadPort');
  const host = written.includes('*') ? wildcardHost(written) : literalHost(written);
  if (!host || host.length > MAX_HOST_LENGTH || /^[^/]/.test(rawPath)) return phrase('ruleBadHost');
  const exactPath = rawPath.endsWith('$');
  const pairs = query.split('&').filter(Boolean);
  return {
    text,
    exception,
    host: withoutWww(host),
    wwwOnly: exception && withoutWww(host) !== host,
    port: port && port !== '*' ? String(Number(port)) : null,
    path: globOf(rawPath.replace(/\$$/, '').replace(/\/$/, '')),
    exactPath,
    query: pairs.map((pair) => globOf(pair.includes('=') || pair.endsWith('*') ? pair : `${pair}=*`, canonicalQuery)),
  };
}

/** The rule of a line for which `isExpression` holds. Its syntax is not checked here. */
export function expressionRule(text: string): Rule {
  const anywhere = { host: '*', wwwOnly: false, port: null, path: [''], exactPath: false, query: [] };
  return { ...anywhere, text, exception: text.startsWith('!'), expression: sourceOf(text) };
}

export function isRule(parsed: Rule | Phrase): parsed is Rule {
  return 'host' in parsed;
}

export function hasWildHost(rule: Rule): boolean {
  return rule.host.includes('*');
}

export function matchesEveryPath(rule: Rule): boolean {
  const path = rule.path.join('*');
  return rule.query.length === 0 && (path === '/*' || (path === '' && !rule.exactPath));
}

/** The rule means a domain and all under it, with no other condition. */
export function matchesDomain(rule: Rule): boolean {
  return !hasWildHost(rule) && !rule.wwwOnly && rule.port === null && matchesEveryPath(rule);
}
