import { phrase } from '../../phrases';
import { parseAddress } from '../../rules/address';
import type { Group } from '../../schema/settings';
import { carryExpression } from './expressions';
import { wordsOfSet } from './keywords';
import type { Options } from './options';
import { rulesOf, tokensOf, type SetContext } from './sites';

function expressionRules(set: Options, key: 'regexpBlock' | 'regexpAllow', { name, notes, off }: SetContext): string[] {
  if (!set.text(key)) return [];
  const [carried, shown] = [carryExpression(set.text(key)), set.text(key).slice(0, 200)];
  if (!('matches' in carried)) {
    off.push(phrase('noteOffRegexp', name, shown, carried));
    return [];
  }
  const frees = key === 'regexpAllow';
  if (carried.unless.length) notes.push(phrase(frees ? 'noteLookAheadDropped' : 'noteLookAhead', name, shown));
  const exceptions = (frees ? carried.matches : carried.unless).map((source) => `!/${source}/`);
  return frees ? exceptions : [...carried.matches.map((source) => `/${source}/`), ...exceptions];
}

function referrersOf(set: Options, context: SetContext): Group['referrers'] {
  const tokens = tokensOf(set).filter((token) => token.startsWith('>'));
  if (!tokens.length) return undefined;
  const [allows, before] = [set.flag('allowRefers'), context.skipped.length];
  const patterns = tokens.map((token) => token.slice(1) || '*');
  const rules = rulesOf(patterns, set, context, false);
  if (allows && context.skipped.length > before) context.off.push(phrase('noteOffReferrers', context.name));
  return { block: allows ? [] : rules, allow: allows ? rules : [] };
}

function listsOf(set: Options, { name, number, notes }: SetContext): Group['lists'] {
  if (!set.text('sitesURL')) return undefined;
  const url = set.text('sitesURL').replace('$S', String(number)).replace('$T', '0');
  const isSecure = /^https:/i.test(url) && parseAddress(url) !== null;
  const key = set.text('regexpBlock') ? 'noteSitesUrlReplaced' : isSecure ? 'noteSitesUrl' : 'noteSitesUrlInsecure';
  notes.push(phrase(key, name, url.slice(0, 200)));
  return key === 'noteSitesUrl' ? [url] : undefined;
}

/** The fields that say which pages a set matches. An expression replaces the tokens of its kind. */
export function reachOfSet(set: Options, context: SetContext): Pick<Group, 'rules'> & Partial<Group> {
  const { name, off } = context;
  const tokens = tokensOf(set).filter(
    (token) => !/^[~>]/.test(token) && !set.text(token.startsWith('+') ? 'regexpAllow' : 'regexpBlock'),
  );
  const [lists, referrers] = [listsOf(set, context), referrersOf(set, context)];
  const words = wordsOfSet(set, context);
  const windows = ([undefined, 'normal', 'private'] as const)[set.number('incogMode') ?? 0];
  const stopsMore = Boolean(lists ?? (set.text('regexpBlock') || referrers?.block.length));
  const rules = [
    ...rulesOf(tokens, set, context, stopsMore),
    ...expressionRules(set, 'regexpBlock', context),
    ...expressionRules(set, 'regexpAllow', context),
  ];
  const fragment = tokens.find((token) => (set.flag('ignoreHash', true) ? /^\+.*#!/ : /^\+.*#/).test(token));
  if (fragment) off.push(phrase('noteOffException', name, fragment.slice(0, 200)));
  if (set.number('activeTabMode') === 2) off.push(phrase('noteOffTabs', name));
  return {
    rules,
    ...(lists && { lists }),
    ...(words && { words }),
    ...(referrers && { referrers }),
    ...(windows && { windows }),
  };
}
