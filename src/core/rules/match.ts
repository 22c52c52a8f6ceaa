import punycode from 'punycode/punycode.es6.js';
import { withoutWww, type Address } from './address';
import { compileExpression } from './expressions';
import { matchesGlob } from './glob';
import { hasWildHost, isUnicode, type Rule } from './parse';

export type Test = (address: Address) => boolean;

function unicodeHost(host: string): string {
  try {
    return punycode.toUnicode(host);
  } catch {
    return host;
  }
}

export function hostTest(rule: Rule): Test {
  const spell = isUnicode(rule.host) ? unicodeHost : String;
  if (rule.wwwOnly) {
    const glob = rule.host.split('*');
    return ({ host }) => matchesGlob(glob, spell(withoutWww(host)));
  }
  // Like a plain name, a pattern may start at any label.
  if (rule.host.startsWith('*')) {
    const glob = rule.host.split('*');
    return ({ host }) => matchesGlob(glob, spell(host));
  }
  const glob = `*.${rule.host}`.split('*');
  return ({ host }) => matchesGlob(glob, `.${spell(host)}`);
}

function pathTest({ path: glob, exactPath }: Rule): Test {
  const closed = [...glob.slice(0, -1), `${glob.at(-1) ?? ''}/`];
  if (exactPath) return ({ path }) => matchesGlob(closed, path) || matchesGlob(closed, `${path}/`);
  const open = glob.length > 1 && glob.at(-1) === '' ? glob : [...closed, ''];
  return ({ path }) => matchesGlob(open, `${path}/`);
}

export function testOf(rule: Rule): Test {
  if (rule.expression) {
    const test = compileExpression(rule.expression);
    return ({ href }) => typeof test === 'function' && test(href);
  }
  const [host, path] = [hostTest(rule), pathTest(rule)];
  return (address) =>
    (rule.port === null || rule.port === address.port) &&
    host(address) &&
    path(address) &&
    rule.query.every((glob) => address.query.some((pair) => matchesGlob(glob, pair)));
}

/** The domain that every host matching the rule lies under, or '' if there is none. */
export function anchorOf(rule: Rule): string {
  if (!hasWildHost(rule)) return rule.host;
  const dot = rule.host.indexOf('.', rule.host.lastIndexOf('*'));
  // The end of an IP address is no domain.
  return dot === -1 || isUnicode(rule.host) || /\.(?:\d+|0x[\da-f]*)$/.test(rule.host) ? '' : rule.host.slice(dot + 1);
}
