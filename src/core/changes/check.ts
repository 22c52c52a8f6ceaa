import { coverOf } from '../blocking/group-covers';
import { checkSelector } from '../hiding/check-selector';
import { checkConditions } from '../pages/conditions';
import { Refusal } from '../phrases';
import { parseAddress } from '../rules/address';
import { checkRule } from '../rules/single-rule';
import { isStop } from '../schema/actions';
import { groupName } from '../schema/group-name';
import type { Settings } from '../schema/settings';
import { checkListCount } from '../subscriptions/addresses';

/** Refuses settings that have the right shape but cannot work. */
export function checkSettings({ groups, scroll, hide, recipes }: Settings): void {
  for (const rule of [...scroll.ignore, ...recipes.ignore]) checkRule(rule, true);
  for (const { rule } of [...scroll.walls, ...hide.custom]) checkRule(rule, false);
  for (const { selector } of hide.custom) checkSelector(selector);
  checkListCount(groups);
  for (const group of groups) checkConditions(group);
  for (const group of groups.filter(({ action }) => action === 'redirect')) {
    const target = parseAddress(group.redirectTo ?? '');
    if (!target) throw new Refusal('redirectMissing', groupName(group));
    if (!group.enabled) continue;
    const stopper = groups.find(
      (other) =>
        other.enabled && isStop(other.action) && coverOf(other, { url: group.redirectTo ?? '' }, target)?.covers,
    );
    if (stopper) throw new Refusal('redirectStopped', groupName(group), target.host, groupName(stopper));
  }
}
