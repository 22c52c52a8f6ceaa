import { parentsOf, type Address } from './address';
import { sparesSignIn } from './deciding-rule';
import { anchorOf } from './match';
import { hasWildHost, isUnicode, type Rule } from './parse';
import { RuleIndex, ruleSetOf } from './rule-index';
import { SIGN_IN_HOSTS } from './sign-in';

/*
 * One rule includes another if it matches that rule's samples: addresses with a capital letter wherever the rule leaves
 * something open. Rules are in lower case, so only a wildcard can match that letter, and it would match anything else.
 */
const ANY = 'X';

/** Past this many pairs of patterns, a change is not worth the wait and counts as not included. */
const MAX_PAIRS = 2_000_000;

function sampleHosts(host: string, wwwOnly = false): string[] {
  // Such a pattern is matched against another spelling of the host.
  if (isUnicode(host)) return [ANY];
  const name = host.replaceAll('*', ANY);
  return [name, `${wwwOnly ? 'www' : ANY}.${name}`];
}

function samplePaths(glob: Rule['path'], isExact: boolean): string[] {
  const path = glob.join(ANY);
  if (isExact) return [path, `${path}/`];
  if (path.endsWith(`/${ANY}`)) return [path, path.slice(0, -2)];
  return path.endsWith(ANY) ? [path] : [path, `${path}/${ANY}`];
}

/** An expression's other fields say that it may match anywhere. */
function samplesOf({
  text,
  exception,
  expression,
  host,
  wwwOnly,
  port,
  path,
  exactPath,
  query,
  ...rest
}: Rule): Address[] {
  // A new condition of a rule has to be given a sample.
  rest satisfies Record<string, never>;
  const fixed = { href: '', port: port ?? ANY, query: query.map((glob) => glob.join(ANY)) };
  return sampleHosts(host, wwwOnly).flatMap((name) =>
    samplePaths(path, exactPath).map((each) => ({ ...fixed, host: name, path: each })),
  );
}

function samplesOfDomain(domain: string): Address[] {
  return sampleHosts(domain).flatMap((host) =>
    samplePaths([''], false).map((path) => ({ href: '', host, port: ANY, path, query: [] })),
  );
}

/** The rules for which a match of a sample proves anything. The others include only themselves. */
function comparable({ domains, others }: RuleIndex): RuleIndex {
  const index = new RuleIndex(domains);
  for (const rule of others)
    if (!rule.expression && !isUnicode(rule.host) && !(rule.wwwOnly && hasWildHost(rule))) index.add(rule);
  return index;
}

/** Says of a rule, or of a plain domain, whether `wide` is sure to match all that it does. */
export function inclusionIn(wide: RuleIndex, count: number): (narrow: Rule | string) => boolean {
  const texts = new Set(wide.others.map(({ text }) => text));
  const index = count * wide.others.length > MAX_PAIRS ? new RuleIndex(wide.domains) : comparable(wide);
  const matchesAll = (samples: Address[]): boolean => samples.every((sample) => index.find(sample) !== null);
  return (narrow) =>
    typeof narrow === 'string'
      ? matchesAll(samplesOfDomain(narrow))
      : texts.has(narrow.text) || matchesAll(samplesOf(narrow));
}

export function without(entries: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others);
  return entries.filter((entry) => !known.has(entry));
}

/** Whether the rules of `wide` are sure to match every address that those of `narrow` do, exceptions aside. */
export function includesRules(wide: readonly string[], narrow: readonly string[]): boolean {
  const { domains, others } = ruleSetOf(without(narrow, wide)).stops;
  const missing = [...domains.list, ...others];
  return !missing.length || missing.every(inclusionIn(ruleSetOf(wide).stops, missing.length));
}

/** The rules of `narrow` that those of `wide` are not sure to include. */
export function rulesBeyond(wide: readonly string[], narrow: readonly string[]): string[] {
  const { domains, others } = ruleSetOf(without(narrow, wide)).stops;
  const missing = [...domains.list, ...others];
  if (!missing.length) return [];
  const isIncluded = inclusionIn(ruleSetOf(wide).stops, missing.length);
  return missing.filter((rule) => !isIncluded(rule)).map((rule) => (typeof rule === 'string' ? rule : rule.text));
}

/** Whether some host could lie both under one of the exceptions and under one of the stops. */
function mayMeet(exceptions: Rule[], { domains, others }: RuleIndex): boolean {
  const lineOf = (anchor: string): string[] => [...parentsOf(anchor), ''];
  const anchors = new Set(exceptions.map(anchorOf));
  const above = new Set([...anchors].flatMap(lineOf));
  const meets = (anchor: string): boolean => above.has(anchor) || lineOf(anchor).some((name) => anchors.has(name));
  return domains.list.some(meets) || others.map(anchorOf).some(meets);
}

function keepsExceptions(before: readonly string[], after: readonly string[], reachFurther: boolean): boolean {
  const exceptionsIn = (entries: readonly string[]): string[] => entries.filter((entry) => entry.startsWith('!'));
  const had = exceptionsIn(before);
  const added = ruleSetOf(without(exceptionsIn(after), had)).exceptions.others;
  if (!added.length) return true;
  const wasFree = inclusionIn(ruleSetOf(had).exceptions, added.length);
  const fresh = added.filter((rule) => !wasFree(rule));
  return !fresh.length || (!reachFurther && !mayMeet(fresh, ruleSetOf(before).stops));
}

/**
 * Whether a list is sure to match every address that it matched. `reachFurther` says that its exceptions also free what
 * other lists match.
 */
export function keepsRules(before: readonly string[], after: readonly string[], reachFurther = false): boolean {
  if (before === after) return true;
  if (!keepsExceptions(before, after, reachFurther)) return false;
  const removed = without(before, after);
  if (!removed.length) return true;
  // A wider rule spares a sign-in host that a narrower one stopped by naming it.
  const [gone, left] = [ruleSetOf(removed), ruleSetOf(after)];
  const freesSignIn = [...SIGN_IN_HOSTS].some((host) => !sparesSignIn(gone, host) && sparesSignIn(left, host));
  return !freesSignIn && includesRules(after, removed);
}
