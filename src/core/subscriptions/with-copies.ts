import type { LiveGroup } from '../blocking/group-match';
import type { Policy } from '../blocking/verdict';
import { onceFor } from '../once-for';
import type { Group } from '../schema/settings';
import { listsInUse } from './addresses';

/** Each list's rules, by its address. */
export type Copies = ReadonlyMap<string, string[]>;

const ownExceptions = onceFor((rules: string[]) => {
  const entries = rules.filter((entry) => entry.startsWith('!'));
  return { entries, text: entries.join('\n') };
});

/** Indexes are cached by identity, so a copy is joined afresh only when a group's exceptions change. */
const joinedByGroup = onceFor<string[], Map<string, { text: string; rules: string[] }>>(() => new Map());

function withExceptions(copy: string[], group: Group): string[] {
  const { entries, text } = ownExceptions(group.rules);
  if (!entries.length) return copy;
  const joined = joinedByGroup(copy);
  const last = joined.get(group.id);
  if (last?.text === text) return last.rules;
  const rules = copy.concat(entries);
  joined.set(group.id, { text, rules });
  return rules;
}

export function withCopies(policy: Policy, copies: Copies): Policy {
  if (!copies.size) return policy;
  const groups = policy.groups.map((group): LiveGroup => {
    const subscribed = listsInUse([group]).flatMap((url) => {
      const copy = copies.get(url);
      return copy?.length ? [{ url, rules: withExceptions(copy, group) }] : [];
    });
    return subscribed.length ? { ...group, subscribed } : group;
  });
  return { enabled: policy.enabled, groups };
}
