import { phrase, type Phrase, type TextKey } from '../../phrases';
import { isPlainDomain } from '../../rules/parse';
import { splitLine, type Skipped } from '../../rules/read-list';
import { Collector } from '../collector';
import { withoutSubdomainsFreed } from '../exceptions';
import type { Note } from '../imported';
import { tidyRule } from '../spelling';
import type { Options } from './options';
import { rulesFor } from './pattern';
import { freeBelowAnything, withFreeBelow, withStopsBelow } from './subpage-rules';

const MAX_TOKEN_LENGTH = 4000;
const BEYOND_US: [RegExp, TextKey][] = [
  [/^\+?(?:FILE$|about:)/, 'skipNotWeb'],
  [/^\+?(?!https?:)[a-z-]+:\/\//i, 'skipNotWeb'],
  [/#/, 'skipFragment'],
  [/^\+?!/, 'ruleBadHost'],
];

export interface ImportFindings {
  skipped: Skipped[];
  notes: Note[];
}

export interface SetContext extends ImportFindings {
  name: string;
  number: number;
  matchSubdomains: boolean;
  /** Why the set would block more than it did. */
  off: Phrase[];
}

export function tokensOf(set: Options): string[] {
  return set
    .text('sites')
    .split(/\s+|\\n/)
    .filter((token) => token && !token.startsWith('#'));
}

/** `stopsMore` says that the set also stops pages that these tokens do not name, which their exceptions must free too. */
export function rulesOf(tokens: string[], set: Options, context: SetContext, stopsMore: boolean): string[] {
  const { name, matchSubdomains, skipped, notes } = context;
  const into = new Collector(skipped);
  into.line = set.line('sites');
  const [stopsBelow, freeBelow] = [new Set<string>(), new Set<string>()];
  const read = (token: string): void => {
    const mark = token.startsWith('+') ? '!' : '';
    const pattern = token.slice(mark.length).replace(/^https?:\/\//i, '');
    const place = /^[^?]+\/\*\+$/.test(pattern) ? tidyRule(pattern.slice(0, -3)) : null;
    if (typeof place === 'string' && mark && stopsMore) into.addAsWritten(freeBelowAnything(place), token);
    else if (typeof place === 'string') (mark ? freeBelow : stopsBelow).add(place);
    else if (token === '+') into.keep('!*');
    else into.addAll(mark, rulesFor(pattern.toLowerCase()), token);
  };
  for (const token of tokens) {
    const reason = BEYOND_US.find(([mark]) => mark.test(token))?.[1];
    if (token.length > MAX_TOKEN_LENGTH) into.skip(token, phrase('ruleTooLong', MAX_TOKEN_LENGTH));
    else if (reason) into.skip(token, phrase(reason));
    else if (token.endsWith('.com') && isPlainDomain(token)) into.keep(token);
    else splitLine(token.replace(/^"|"$/g, '')).words.forEach(read);
  }
  const rules = withFreeBelow(withStopsBelow([...into.rules], [...stopsBelow]), freeBelow, name, notes);
  return matchSubdomains ? [...new Set(rules)] : withoutSubdomainsFreed([...new Set(rules)]);
}
