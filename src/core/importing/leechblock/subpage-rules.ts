import { phrase, type Phrase } from '../../phrases';
import { parseAddress } from '../../rules/address';
import { listMatches } from '../../rules/deciding-rule';
import { literal } from '../match-pattern';

const FIRST_CHARACTERS = 'abcdefghijklmnopqrstuvwxyz0123456789@_~.-'.split('');

function stops(rules: string[], place: string): boolean {
  return ['', 'www.'].some((prefix) => {
    const address = parseAddress(`https://${prefix}${place.replaceAll('*', 'x')}`);
    return address !== null && listMatches(rules, address);
  });
}

function isBelow(rule: string, places: Set<string>): boolean {
  return [...rule.matchAll(/\//g)].some(({ index }) => places.has(rule.slice(0, index)));
}

/** `a.com/*+` is all that lies below a page, without the page. */
export function withStopsBelow(rules: string[], places: string[]): string[] {
  const spared = places.filter((place) => !stops(rules, `${place}/`));
  return [...rules, ...places, ...spared.map((place) => `!${place}/$`)];
}

/** `+a.com/*+` frees all that lies below a page. No exception of ours says that, so the rule it cuts is narrowed. */
export function withFreeBelow(rules: string[], places: Set<string>, name: string, notes: Phrase[]): string[] {
  if (!places.size) return rules;
  const narrowed = rules
    .filter((rule) => !isBelow(rule, places))
    .map((rule) => (places.has(rule) ? `${rule}/$` : rule));
  const exceptions = [...places].flatMap((place) => {
    const withQuery = `!${place}/$?*`;
    if (!stops(narrowed, `${place}/x`)) return [withQuery];
    // A wider rule, such as `*`, still matches these pages. Each starts with some character, and the home page does not.
    if (!place.includes('/')) return [withQuery, ...FIRST_CHARACTERS.map((first) => `!${place}/${first}*`)];
    notes.push(phrase('noteFreesParent', name, place));
    return [`!${place}/*`];
  });
  return [...narrowed, ...exceptions];
}

/** The same exception where no rule can be narrowed, since a referrer, an expression or a subscription stops the page. */
export function freeBelowAnything(place: string): string {
  return `!/^https?://([^/]*\\.)?${place.split('*').map(literal).join('.*')}/[^#]/`;
}
