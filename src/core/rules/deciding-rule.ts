import { onceFor } from '../once-for';
import { homePageOf, parentsOf, type Address } from './address';
import { withOriginals } from './copies';
import { hostTest } from './match';
import { isRule, parseRule, type Rule } from './parse';
import { ruleSetOf, type RuleSet } from './rule-index';
import { SIGN_IN_HOSTS } from './sign-in';

/** Whether a sign-in host stays open, which it does unless a rule names it. */
export function sparesSignIn({ stops }: RuleSet, host: string): boolean {
  return (
    SIGN_IN_HOSTS.has(host) &&
    !stops.domains.has(host) &&
    !stops.others.some((rule) => `.${rule.host}`.endsWith(`.${host}`))
  );
}

/** A list's exceptions, with one for each sign-in host that its rules would otherwise reach. */
export const exceptionsOf = onceFor((set: RuleSet): Rule[] => {
  const isReached = (host: string): boolean =>
    parentsOf(host).some((name) => set.stops.domains.has(name)) ||
    set.stops.others.some((rule) => hostTest(rule)(homePageOf(host)));
  const spared = [...SIGN_IN_HOSTS].filter((host) => isReached(host) && sparesSignIn(set, host));
  return [...set.exceptions.others, ...spared.map((host) => parseRule(`!${host}`)).filter(isRule)];
});

function exceptionFor(set: RuleSet, address: Address, isVisited: boolean): string | null {
  const signIn = isVisited && parentsOf(address.host).find((host) => sparesSignIn(set, host));
  return set.exceptions.find(address) ?? (signIn ? `!${signIn}` : null);
}

/** The exception that would free an address, whatever had matched it. */
export function freeingRule(entries: readonly string[], address: Address): string | null {
  return exceptionFor(ruleSetOf(entries), address, true);
}

/**
 * The rule that decides an address within one list: an exception, if one undoes a match. A copy of a page is judged as
 * that page too, and is stopped if either is.
 */
export function decidingRule(entries: readonly string[], address: Address): string | null {
  const set = ruleSetOf(entries);
  let exception: string | null = null;
  for (const each of withOriginals(address)) {
    const stop = set.stops.find(each);
    const rule = stop && (exceptionFor(set, each, each === address) ?? stop);
    if (rule && !rule.startsWith('!')) return rule;
    exception ??= rule;
  }
  return exception;
}

export function listMatches(entries: readonly string[], address: Address): boolean {
  return decidingRule(entries, address)?.startsWith('!') === false;
}
