import { parentsOf } from '../../rules/address';
import { exceptionsOf } from '../../rules/deciding-rule';
import { anchorOf } from '../../rules/match';
import { matchesDomain, hasWildHost, type Rule } from '../../rules/parse';
import { ruleSetOf } from '../../rules/rule-index';
import type { Stopping } from './stopping';

export interface Stops {
  domains: string[];
  patterns: Rule[];
}

/** A group's rules, sorted by what request rules must do about them. */
export interface Plan extends Stopping {
  /** Whole domains that the group excepts, where a stop can leave them out by itself. */
  excluded: string[];
  /** Exceptions that need an allow rule. */
  exceptions: Rule[];
  /** Stops that none of those exceptions can touch, and the rest. */
  clear: Stops;
  contested: Stops;
}

function isUnder(host: string, domains: ReadonlySet<string>): boolean {
  return domains.size > 0 && parentsOf(host).some((name) => domains.has(name));
}

function mayOverlap(a: Rule, b: Rule): boolean {
  const [hostA, hostB] = [`.${anchorOf(a)}`, `.${anchorOf(b)}`];
  const [pathA = '', pathB = ''] = [a.path[0], b.path[0]].map((start) => start?.replace(/\/$/, ''));
  const hosts = hostA === '.' || hostB === '.' || hostA.endsWith(hostB) || hostB.endsWith(hostA);
  return hosts && (pathA.startsWith(pathB) || pathB.startsWith(pathA));
}

/** Another group stops all that the exception frees, so an allow rule for it could only let a request leak. */
function isOverruled(exception: Rule, own: Stopping, all: Stopping[]): boolean {
  if (hasWildHost(exception)) return false;
  return all.some((stopping) => {
    const { rules, embeds, passable, unlessFrom } = stopping;
    if (stopping === own || unlessFrom.length || (passable && !own.passable) || (own.embeds && !embeds)) return false;
    const set = ruleSetOf(rules);
    return (
      parentsOf(exception.host).some((name) => set.stops.domains.has(name)) &&
      !exceptionsOf(set).some((other) => mayOverlap(other, exception))
    );
  });
}

export function planOf(own: Stopping, all: Stopping[], canExclude: boolean): Plan {
  const set = ruleSetOf(own.rules);
  const freed = exceptionsOf(set);
  const excluded = new Set(freed.filter(matchesDomain).map(({ host }) => host));
  const narrower = freed.filter((rule) => !(canExclude && matchesDomain(rule)));
  const exceptions = narrower.filter((rule) => !isOverruled(rule, own, all));
  // What an overruled exception frees is stopped by this group's rule, but decided by another group.
  const sureUntil = exceptions.length < narrower.length ? 0 : own.sureUntil;
  const anchors = new Set(exceptions.map(anchorOf));
  const aboveAnchors = new Set([...anchors].flatMap(parentsOf));
  const [clear, contested]: [Stops, Stops] = [
    { domains: [], patterns: [] },
    { domains: [], patterns: [] },
  ];
  const place = (anchor: string): Stops | null => {
    // Firefox refuses all rules if one names a host with broken punycode, as real lists do. No address has such a host.
    if (anchor.includes('xn--') && !URL.canParse(`http://${anchor}`)) return null;
    // Chromium lets the longer of an included and an excluded domain win, so freed names must not be listed at all.
    if (isUnder(anchor, excluded)) return null;
    if (!anchors.size) return clear;
    return !anchor || anchors.has('') || aboveAnchors.has(anchor) || isUnder(anchor, anchors) ? contested : clear;
  };
  for (const domain of set.stops.domains.list) place(domain)?.domains.push(domain);
  for (const rule of set.stops.others) {
    if (matchesDomain(rule)) place(rule.host)?.domains.push(rule.host);
    else place(anchorOf(rule))?.patterns.push(rule);
  }
  return { ...own, sureUntil, excluded: canExclude ? [...excluded] : [], exceptions, clear, contested };
}
