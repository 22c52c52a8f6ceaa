/*
 * How Safari 26 turns request rules into content rules, and how WebKit applies those. Modelled on WebKit's
 * _WKWebExtensionDeclarativeNetRequestRule.mm, _WKWebExtensionDeclarativeNetRequestTranslator.mm, URLFilterParser.cpp
 * and ContentExtensionCompiler.cpp.
 */

export const MAX_REQUEST_RULES = 30_000;
export const MAX_CONTENT_RULES = 150_000;

const DOCUMENTS = { main_frame: 'top-document', sub_frame: 'child-document' };
const ACTIONS = { allow: 'ignore-following-rules', redirect: 'redirect' };

/** No alternatives, named classes, counted repeats, look-arounds or back references, and anchors only at the ends. */
export function isWebKitRegex(regex) {
  if (!/^[ -~]+$/.test(regex)) return false;
  if (regex.match(/\\./g)?.some((escaped) => /[bBdDsSwWk1-9]/.test(escaped))) return false;
  const operators = regex.replace(/\\./g, 'x').replace(/\[[^\]]*\]/g, 'x');
  if (/\||\{\d|\(\?<?[=!]|.\^|\$./.test(operators)) return false;
  try {
    return Boolean(new RegExp(regex));
  } catch {
    return false;
  }
}

function regexOfFilter(filter) {
  const [, start, body, end] = /^(\|{0,2})(.*?)(\|?)$/.exec(filter);
  const middle = body
    .replace(/[?+[(){}$|\\.]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('^', '[^a-zA-Z0-9_.%-]');
  return ['', '^', '^[^:]+://+([^:/]+\\.)?'][start.length] + middle + (end && '$');
}

function contentRulesOf({ action, condition }) {
  const { regexFilter, urlFilter, requestDomains, excludedRequestDomains = [], requestMethods } = condition;
  if (regexFilter && (urlFilter || !isWebKitRegex(regexFilter))) throw new Error(`WebKit refuses ${regexFilter}`);
  if (urlFilter && requestDomains) throw new Error('WebKit splices a domain into a filter by guesswork: not modelled');
  const rule = (type, filter, method) => ({
    action: type === 'redirect' ? { type, redirect: { 'extension-path': action.redirect.extensionPath } } : { type },
    trigger: {
      'url-filter': filter,
      'resource-type': condition.resourceTypes.map((it) => DOCUMENTS[it]),
      ...(condition.isUrlFilterCaseSensitive && { 'url-filter-is-case-sensitive': true }),
      ...(method && { 'request-method': method }),
    },
  });
  // An expression makes WebKit drop the domains. Without one, nothing marks the end of a domain.
  const ofDomains = requestDomains?.map((domain) => regexOfFilter(`||${domain}`));
  const filters = regexFilter ? [regexFilter] : (ofDomains ?? [urlFilter ? regexOfFilter(urlFilter) : '.*']);
  return [
    // An excluded domain is looked for anywhere in the address, and then switches off every later rule.
    ...excludedRequestDomains.map((domain) => rule(ACTIONS.allow, regexOfFilter(domain))),
    ...filters.flatMap((filter) => (requestMethods ?? [null]).map((it) => rule(ACTIONS[action.type], filter, it))),
  ];
}

/** Dynamic and session rules make one list: highest priority first, and then allow before redirect. */
export function toContentRules(rules) {
  if (rules.length > MAX_REQUEST_RULES) throw new Error('The maximum number of dynamic and session rules is exceeded');
  const rank = ({ priority, action }) => priority * 2 + Number(action.type === 'allow');
  const converted = rules.toSorted((a, b) => rank(b) - rank(a)).flatMap(contentRulesOf);
  if (converted.length > MAX_CONTENT_RULES) throw new Error('Too many rules in JSON array');
  return converted;
}

const compiled = new WeakMap();

/**
 * The actions that WebKit's compiler keeps, in order, each with the triggers that lead to it. A redirect joins the first
 * one with the same path, resource types and method, and so takes its rank, whatever lies between. Allow rules stay apart.
 */
export function compileActions(contentRules) {
  if (compiled.has(contentRules)) return compiled.get(contentRules);
  const byKey = new Map();
  for (const [index, { action, trigger }] of contentRules.entries()) {
    const path = action.redirect?.['extension-path'];
    const key = path ? [path, trigger['resource-type'].toSorted(), trigger['request-method']].join(' ') : index;
    if (!byKey.has(key)) byKey.set(key, { action, triggers: [] });
    byKey.get(key).triggers.push(trigger);
  }
  const actions = [...byKey.values()];
  compiled.set(contentRules, actions);
  return actions;
}

export function webKitRedirects(contentRules, url, { method = 'get', type = 'top-document' } = {}) {
  const matches = (trigger) =>
    trigger['resource-type'].includes(type) &&
    (trigger['request-method'] ?? method) === method &&
    new RegExp(trigger['url-filter'], trigger['url-filter-is-case-sensitive'] ? '' : 'i').test(url);
  return compileActions(contentRules).find(({ triggers }) => triggers.some(matches))?.action.type === 'redirect';
}
