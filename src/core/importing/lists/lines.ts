import { phrase, Refusal } from '../../phrases';
import { isExpression } from '../../rules/expressions';
import { isPlainDomain } from '../../rules/parse';
import { withoutBullet } from '../../rules/read-list';
import { bareLine } from '../clean';
import type { Collector } from '../collector';
import { isMatchPattern } from '../match-pattern';
import { HEADER_LINE } from './header';
import { BARE_EXPRESSION, ruleForHostExpression } from './host-expression';
import { slipIn } from './slips';
import { splitSites } from './split-sites';
import { readUblacklistEntry, UBLACKLIST_LINE } from './ublacklist';

export type LineReader = (text: string, into: Collector) => void;

export const HOSTS_LINE = /^(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:.]*(?:%\w+)?|0)\s+[^\s#]/i;
export const DNSMASQ_LINE = /^(?:address|server|local)\s*=\s*["']?\//i;
export const ADBLOCK_LINE = /^(?:\|\||@@|\|https?:|\[adblock|[^\s#/]+#[@?$%]?#|##[.#[][a-z])/i;

export const COMMENT_LINE = /^(?:#|!\s|!$|;|\/\/\s)/;

const DIVIDER = /^(?:[-*_=|:—–] ?){3,}$/;
const NOWHERE = /^(?:0|0\.0\.0\.0|127(?:\.\d+){3}|[0:]*:[01]?)$/;
const OWN_NAMES = /^(?:localhost[46]?(?:\.localdomain[46]?)?|local|broadcasthost|ip6-[a-z]+|0\.0\.0\.0)$/i;
const WHOLE_SITE_OPTIONS = /^(?:important|all|doc|document)$/;

function uncommented(text: string): string {
  return text.includes('#') ? text.replace(/(?:^|\s)#.*/s, '').trimEnd() : text;
}

export const readHostsLine: LineReader = (text, into) => {
  const [address = '', ...rest] = text.replace(/#.*/s, '').split(/[\s,]+/);
  const names = rest.filter((name) => name && !OWN_NAMES.test(name));
  if (!address) return;
  if (!HOSTS_LINE.test(text)) {
    if (isPlainDomain(address.toLowerCase()) && !names.length) into.add(address);
    else if (isMatchPattern(uncommented(text))) into.add(uncommented(text));
    else into.skip(text, phrase('skipNotHosts'));
  } else if (NOWHERE.test(address)) for (const name of names) into.add(name);
  else if (names.length) into.skip(text, phrase('skipRealAddress'));
};

export const readDnsmasqLine: LineReader = (text, into) => {
  const code = uncommented(text);
  if (!code) return;
  const [option = '', ...names] = code.replace(/["']/g, '').split('/');
  const target = names.pop()?.trim() ?? '';
  // To `server`, `#` means the usual servers, which lifts a wider block. To `address` it means nowhere.
  const mark = target === '#' && !/^address/i.test(option) ? '!' : '';
  const blocks = target === '' || target === '#' || (/^address/i.test(option) && NOWHERE.test(target));
  if (isMatchPattern(code)) into.add(code);
  else if (!DNSMASQ_LINE.test(code) || !names.length) into.skip(text, phrase('skipNotDnsmasq'));
  else if (!blocks) into.skip(text, phrase('skipRealAddress'));
  else for (const name of names) into.add(`${mark}${name === '#' ? '*' : name}`, text);
};

export const readAdblockLine: LineReader = (text, into) => {
  if (/^(?:!|\[adblock|#(?![@?$%]?#\S)|#{3,}(?:\s|$))/i.test(text)) return;
  const forHost = isExpression(text) && ruleForHostExpression(text);
  if (forHost) {
    into.addAsWritten(forHost, text);
    return;
  }
  const code = uncommented(text).toLowerCase();
  const [, allow, site, options] = /^(@@)?(?:\|\||\|(?=https?:))([^\s^|$#]+)\^?\|?(?:\$(.*))?$/.exec(code) ?? [];
  if (site && (options?.split(',') ?? []).every((option) => WHOLE_SITE_OPTIONS.test(option))) {
    into.add(allow ? `!${site}` : site, text);
  } else if (isPlainDomain(code) || isMatchPattern(code)) into.add(code);
  else into.skip(text, phrase(/[|^$#/*=&]/.test(code || text) ? 'skipAdblockPart' : 'skipText'));
};

/** The lists that LeechBlock fetches are plain too. Its `+` marks an exception, and a keyword narrows every site. */
function readWord(word: string, into: Collector): void {
  if (/^~[\p{L}*][^./]*$/u.test(word)) throw new Refusal('importKeywordInList', into.line, word.slice(0, 60));
  const slip = slipIn(word);
  if (slip) into.skip(word, slip);
  else into.add(word.replace(/^\+(?=.)/, '!'), word);
}

const readSites: LineReader = (text, into) => {
  const words = slipIn(text) ? [text] : splitSites(text, into.starIsBullet).words;
  const bare = words.filter((word) => !/[.*。]\S|:\d|^!?(?:\*|localhost)$/i.test(word));
  if (words.length > 1 && bare[0] === words[0] && bare.length * 2 > words.length) into.skip(text, phrase('skipText'));
  else for (const word of words) readWord(word, into);
};

/** Lists get pasted together, so a line in another list's syntax is read as that. */
export const readDomainsLine: LineReader = (line, into) => {
  if (DIVIDER.test(line)) return;
  const text = bareLine(withoutBullet(line, into.starIsBullet));
  if (!text && line.startsWith('*')) into.skip(line, phrase('skipEmptyBullet'));
  if (!text || COMMENT_LINE.test(text)) return;
  const code = isExpression(text) ? text : uncommented(text);
  // Several patterns on a line are a list of sites.
  if (UBLACKLIST_LINE.test(text) && !/^\*\S+\s+[^\s#@&|]|^\*.*,/.test(code) && readUblacklistEntry(text, into)) return;
  const expression = BARE_EXPRESSION.test(code) ? `/${code}/` : code;
  if (isExpression(expression)) into.addAsWritten(ruleForHostExpression(expression) ?? expression, code);
  else if (HEADER_LINE.test(text)) into.skip(text, phrase('skipText'));
  else if (HOSTS_LINE.test(text)) readHostsLine(text, into);
  else if (DNSMASQ_LINE.test(text)) readDnsmasqLine(text, into);
  else if (ADBLOCK_LINE.test(text)) readAdblockLine(text, into);
  else readSites(text, into);
};

export const readUblacklistLine: LineReader = (text, into) => {
  if (text.startsWith('#') || !readUblacklistEntry(text, into)) readDomainsLine(text, into);
};
