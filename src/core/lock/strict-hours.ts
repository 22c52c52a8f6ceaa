import { staysOn } from '../keeps';
import type { Group, Settings } from '../schema/settings';
import { isStrictNow } from '../time/breaks';
import { DAY } from '../time/local-clock';
import { weekOf } from '../time/schedule';
import { keepsGroup } from './may-loosen';

/** How long it takes to get past a forgotten password, or a strict group that is on duty. */
export const WAY_OUT_MS = 3 * DAY;

/** The strict group that is on duty and that the change would loosen, if there is one. */
export function strictObjector(before: Settings, after: Settings, now: number): Group | undefined {
  const keepsGuard = staysOn(before.lock.guardExtensionsPage, after.lock.guardExtensionsPage);
  return before.groups.find(
    (group) =>
      before.enabled &&
      isStrictNow(group, now) &&
      !(
        after.enabled &&
        keepsGuard &&
        keepsGroup(
          group,
          after.groups.find(({ id }) => id === group.id),
        )
      ),
  );
}

export function isAlwaysOnDuty(group: Group): boolean {
  return group.enabled && !weekOf(group).includes(0);
}
