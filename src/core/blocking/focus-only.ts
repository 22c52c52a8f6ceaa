import { shaped } from '../check-shape';
import { onceFor } from '../once-for';
import { GroupSchema } from '../schema/settings';
import { liveRuns, type Focused } from '../time/focus-plan';
import type { LiveGroup } from './group-match';
import type { Policy } from './verdict';

export const FOCUS_GROUP_ID = 'offramp:focus';

const allBut = onceFor((only: string[]): LiveGroup => {
  const rules = ['*', ...only.map((rule) => `!${rule}`)];
  return shaped(GroupSchema, { id: FOCUS_GROUP_ID, rules, breakable: false });
});

/** "Only these sites" is enforced as one more group, which lists the whole web but those. */
export function withFocusGroups(policy: Policy, usage: Focused, now: number): Policy {
  const added = liveRuns(usage, now).flatMap((run) => (run.only ? { ...allBut(run.only), focusRun: run } : []));
  return added.length ? { ...policy, groups: [...policy.groups, ...added] } : policy;
}
