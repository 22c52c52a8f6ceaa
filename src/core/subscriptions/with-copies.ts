import type { LiveGroup } from '../blocking/group-match';
import type { Policy } from '../blocking/verdict';
import { onceFor } from '../once-for';
import type { Group } from '../schema/settings';
import { listsInUse } from './addresses';
import { bestKnownOf } from './best-known';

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

/**
 * A category's best-known sites are a list of their own, ahead of every copy. Joined to their copy, they would get no
 * request rules once another category had used up the quota.
 */
export function withCopies(policy: Policy, copies: Copies): Policy {
  if (!copies.size) return policy;
  const groups = policy.groups.map((group): LiveGroup => {
    const subscribed = [bestKnownOf, (url: string) => copies.get(url)].flatMap((rulesOf) =>
      listsInUse([group]).flatMap((url) => {
        const rules = rulesOf(url);
        return rules?.length ? [{ url, rules: withExceptions(rules, group) }] : [];
      }),
    );
    return subscribed.length ? { ...group, subscribed } : group;
  });
  return { enabled: policy.enabled, groups };
}
