import * as v from 'valibot';
import { shaped } from '../check-shape';
import { GroupSchema, VERSIONS, type Group } from '../schema/settings';
import { GROUP_FIELDS, type Route } from './group-fields';

/*
 * An older release ignores the fields that it does not know. Where those narrow a group, it would block more than was
 * meant. It refuses a file of a higher version. Sync has no version, so there the group is sealed.
 */

/** The lowest version whose readers can be given these groups. */
export function versionFor(groups: Group[], route: Route): number {
  const fields = Object.values(GROUP_FIELDS);
  return Math.max(1, ...groups.map((group) => Math.max(...fields.map(({ version }) => version(group, route)))));
}

/** A release opens the seals up to its own version, so each version needs a key that the earlier ones do not know. */
function sealKey(version: number): string {
  return version === 2 ? 'newer' : `newer${version}`;
}

/** For sync: an older release sees an empty group that is off, and carries the real one along. */
export function sealedIfNewer(group: Group): object {
  const version = versionFor([group], 'sync');
  if (version === 1) return group;
  return shaped(GroupSchema, { id: group.id, name: group.name, enabled: false, rules: [], [sealKey(version)]: group });
}

/** A name or rules that were given to it on the older device are kept. */
export function unsealed(group: Group): Group {
  const fields: Record<string, unknown> = group;
  const sealed = VERSIONS.slice(1)
    .map((version) => fields[sealKey(version)])
    .find((it) => it && v.is(v.object({ id: v.literal(group.id) }), it));
  if (!sealed) return group;
  const inner: Group = shaped(GroupSchema, sealed);
  return { ...inner, name: group.name, rules: [...new Set([...inner.rules, ...group.rules])] };
}
