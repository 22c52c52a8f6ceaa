import { isStricter, takesTabAway, type Action } from '../../schema/actions';
import type { Usage } from '../../time/usage';
import type { LiveGroup } from '../group-match';
import { nextChange } from '../next-change';
import { actionNow, type Policy } from '../verdict';

/**
 * Until when a tab that this group stops is sure to stay on the block page, or 0 if it is not sure now. Rules can
 * outlive that moment, as they do while the computer sleeps.
 */
export function sureUntil(group: LiveGroup, { groups }: Policy, usage: Usage, now: number): number {
  const action = actionNow(group, usage, now);
  if (!action || takesTabAway(action)) return 0;
  const overrules = (other: Action | null): boolean =>
    other !== null && takesTabAway(other) && isStricter(other, action);
  const rivals = groups.filter((it) => overrules(it.action));
  if (rivals.some((it) => overrules(actionNow(it, usage, now)))) return 0;
  // A pass has a request rule of its own.
  return nextChange({ enabled: true, groups: [group, ...rivals] }, { ...usage, passes: [] }, now);
}
