import * as v from 'valibot';
import { shaped } from '../check-shape';
import { onceFor } from '../once-for';
import { isNarrowed } from '../pages/conditions';
import { isExpression } from '../rules/expressions';
import { GroupSchema, type Group } from '../schema/settings';
import { shiftOf } from '../time/budget-window';

/*
 * A release that reads only version 1 ignores the fields that it does not know. Where those narrow a group, it would
 * block more than was meant.
 */

const hasRiskyExpression = onceFor((rules: string[]) =>
  // It also splits a line at spaces and commas, and would take the pieces for rules.
  rules.some((rule) => isExpression(rule) && /^!|[\s,]/.test(rule)),
);

/** It drops every expression from a group that it receives, and would send the group back without them. */
const wouldLoseRules = onceFor((rules: string[]) => rules.some(isExpression));

export function wouldBeMisread(group: Group): boolean {
  const { budget } = group;
  const allowsOtherTime = budget !== null && (Boolean(budget.rollover) || shiftOf(budget) > 0);
  return allowsOtherTime || isNarrowed(group) || hasRiskyExpression(group.rules);
}

/** For sync, which has no version: an older release sees an empty group that is off, and carries the real one along. */
export function sealedIfNewer(group: Group): object {
  if (!wouldBeMisread(group) && !wouldLoseRules(group.rules)) return group;
  return shaped(GroupSchema, { id: group.id, name: group.name, enabled: false, rules: [], newer: group });
}

/** A name or rules that were given to it on the older device are kept. */
export function unsealed(group: Group): Group {
  if (!('newer' in group) || !v.is(v.object({ id: v.literal(group.id) }), group.newer)) return group;
  const inner: Group = shaped(GroupSchema, group.newer);
  return { ...inner, name: group.name, rules: [...new Set([...inner.rules, ...group.rules])] };
}
