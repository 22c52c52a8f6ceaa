import { canMatchAddress, compileExpression, sourceOf } from '../../rules/expressions';
import { isPlainDomain } from '../../rules/parse';
import { endsLikeSite } from '../spelling';

/** Pi-hole writes an expression without slashes. */
export const BARE_EXPRESSION = /^(?:\^|\(\^\||\(\\\.\|\^\))\S+$/;

/** The usual ways to say “this name and all under it”. */
const WHOLE_DOMAIN = /^(?:\^\((?:\?:)?\.[+*]\\\.\)[?*]|\((?:\?:)?(?:\^\|\\\.|\\\.\|\^)\))((?:[\w-]|\\[.-])+)\$$/;
/** Endings of sites that are better known as those of files. */
const FILE_TYPES = new Set(['ai', 'cc', 'md', 'mov', 'pl', 'ps', 'py', 'rs', 'sh', 'so', 'zip']);
const IN_ADDRESS: Record<string, string> = { '.': '[^/]', '^': '://', $: '(:\\d+)?/' };

function endsInSiteName(source: string): boolean {
  const [, endings] = /\\\.\(?(?:\?:)?([a-z|]{2,200})\)?\$$/i.exec(source) ?? [];
  const isEnding = (it: string): boolean => endsLikeSite(`a.${it}`) && (source.includes('^') || !FILE_TYPES.has(it));
  return endings?.toLowerCase().split('|').every(isEnding) ?? false;
}

/**
 * A DNS list's expressions are tried on a host's name, and Offramp's on a whole address. This is the rule that means
 * the same, or null for an expression that is about addresses.
 */
export function ruleForHostExpression(line: string): string | null {
  const [mark, source] = [line.startsWith('!') ? '!' : '', sourceOf(line)];
  if (/[/=&#@]|\\\?|http/i.test(source) || typeof compileExpression(source) !== 'function') return null;
  const domain = WHOLE_DOMAIN.exec(source)?.[1]?.replaceAll('\\', '').toLowerCase();
  if (domain && isPlainDomain(domain)) return mark + domain;
  if (!endsInSiteName(source) && canMatchAddress(source)) return null;
  const body = source.replace(
    /\\.|\[(?:\\.|[^\]\\])*\]|[.^$]/g,
    (token) => IN_ADDRESS[token] ?? token.replace(/^\[\^(?![-\]])/, '[^/'),
  );
  const inAddress = /^\^[^|]*$/.test(source) ? `^https?${body}` : `^https?(://[^/]*)?(${body})`;
  return typeof compileExpression(inAddress) === 'function' && canMatchAddress(inAddress)
    ? `${mark}/${inAddress}/`
    : null;
}
