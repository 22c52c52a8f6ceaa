import { parentsOf } from '../rules/address';
import { anchorOf } from '../rules/match';
import type { Rule } from '../rules/parse';
import { isStop } from '../settings/choices';
import type { Pass, Usage } from '../time/usage';
import { actionNow, type Policy } from '../verdict';
import { looseFilter, patternsOf, TRAILING_DOT } from './patterns';
import { planOf, type Plan, type Stopping, type Stops } from './plan';
import { allowRule, PRIORITY, stopRule, TIER_SIZE, type Condition, type RequestEngine, type RequestRule } from './rule';

export function stoppingGroups(settings: Policy, usage: Usage, now: number): Stopping[] {
  return (settings.enabled ? settings.groups : []).flatMap((group) => {
    const action = actionNow(group, usage, now);
    return action && isStop(action) ? [{ group, passable: action === 'pause' }] : [];
  });
}

/** What is left of the browser's quotas. */
interface Room {
  rules: number;
  regexes: number;
}

/** Rules that differ only in their domain share one expression. */
function byExpression(rules: Rule[]): Map<string | null, Rule[]> {
  const shared = new Map<string | null, Rule[]>();
  for (const rule of rules) {
    for (const pattern of patternsOf(rule) ?? [null]) {
      const sharing = shared.get(pattern);
      if (sharing) sharing.push(rule);
      else shared.set(pattern, [rule]);
    }
  }
  return shared;
}

function onDomains(rules: Rule[]): Condition {
  const domains = [...new Set(rules.map(anchorOf))];
  return domains.includes('') ? {} : { requestDomains: domains };
}

async function take(pattern: string, room: Room, engine: RequestEngine): Promise<boolean> {
  if (room.regexes < 1 || room.rules < 1 || !(await engine.supports(pattern))) return false;
  room.regexes--;
  room.rules--;
  return true;
}

/** Null if the exceptions do not fit. The stops that they touch are then left to the tab check. */
async function allowConditions(plan: Plan, room: Room, engine: RequestEngine): Promise<Condition[] | null> {
  if (plan.exceptions.length * 2 > room.rules) return null;
  const conditions: Condition[] = [];
  for (const [pattern, rules] of byExpression(plan.exceptions)) {
    if (pattern !== null && (await take(pattern, room, engine))) {
      conditions.push({ ...onDomains(rules), regexFilter: pattern });
    } else {
      room.rules -= rules.length;
      conditions.push(...rules.map((rule) => ({ ...onDomains([rule]), urlFilter: looseFilter(rule) })));
    }
  }
  return conditions.map((condition) => ({ ...condition, isUrlFilterCaseSensitive: false }));
}

async function stopConditions(stops: Stops, plan: Plan, room: Room, engine: RequestEngine): Promise<Condition[]> {
  const conditions: Condition[] = stops.domains.length ? [{ requestDomains: stops.domains }] : [];
  for (const [pattern, rules] of byExpression(stops.patterns)) {
    if (pattern !== null && (await take(pattern, room, engine)))
      conditions.push({ ...onDomains(rules), regexFilter: pattern });
  }
  if (!plan.excluded.length) return conditions;
  return conditions.map((condition) => {
    const listed = condition.requestDomains && new Set(condition.requestDomains);
    const excluded = plan.excluded.filter((host) => !listed || parentsOf(host).some((name) => listed.has(name)));
    return excluded.length ? { ...condition, excludedRequestDomains: excluded } : condition;
  });
}

/** Request rules that never stop a canonical address which `verdict` allows, and stay within the quotas. */
export async function compileRules(stopping: Stopping[], engine: RequestEngine): Promise<RequestRule[]> {
  const rules: RequestRule[] = [];
  // Each group's two lists of plain domains always get a rule, as does the trailing dot.
  const reserved = stopping.length * 2 + 1;
  const room = { rules: engine.maxRules - reserved, regexes: engine.maxRegexRules - reserved };
  for (const [index, own] of stopping.entries()) {
    const plan = planOf(own, stopping);
    const tier = own.passable ? PRIORITY.pauseTier : PRIORITY.strictTier;
    const addStops = async (stops: Stops, priority: number): Promise<void> => {
      const conditions = await stopConditions(stops, plan, room, engine);
      rules.push(...conditions.map((condition) => stopRule(priority, condition, own.group.embeds, engine)));
    };
    await addStops(plan.clear, tier + TIER_SIZE);
    if (!plan.contested.domains.length && !plan.contested.patterns.length) continue;
    const allowed = await allowConditions(plan, room, engine);
    if (!allowed) continue;
    rules.push(...allowed.map((condition) => allowRule(tier + index * 2 + 1, condition)));
    await addStops(plan.contested, tier + index * 2);
  }
  // Firefox's `requestDomains` misses `a.com.`, so every such address goes to the block page for its verdict.
  if (rules.length && engine.blockPage)
    rules.push(stopRule(PRIORITY.trailingDot, { regexFilter: TRAILING_DOT }, false, engine));
  return rules;
}

export function passRules(passes: Pass[], now: number): RequestRule[] {
  const sites = passes.filter(({ until }) => now < until).map(({ site }) => site);
  return sites.length ? [allowRule(PRIORITY.pass, { requestDomains: sites })] : [];
}

/** Lets one tab open one address that request rules stopped but `verdict` allows. */
export function letThroughRule(url: string, tabId: number): RequestRule {
  const [start = ''] = new URL(url).href.replace(/\/\/[^/]*@/, '//*').split(/[#|^]/);
  return allowRule(PRIORITY.letThrough, { urlFilter: `|${start.slice(0, 500)}`, tabIds: [tabId] });
}
