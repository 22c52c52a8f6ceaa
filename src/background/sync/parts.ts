import type { Edit } from '../../core/changes/edit';
import { fingerprint } from '../../core/fingerprint';
import { hasBlockEntries } from '../../core/pages/conditions';
import { groupName } from '../../core/schema/group-name';
import type { Group, Settings } from '../../core/schema/settings';
import { isNarrowed, readsPage } from '../../core/settings/group-fields';
import { sealedIfNewer, unsealed } from '../../core/settings/older-releases';

const GROUP = 'group:';

/** Settings travel in parts, each group and each other field alone, so that edits to different ones both survive. */
export function partsOf({ groups, format, version, ...fields }: Settings): Map<string, string> {
  const entries = [
    ...Object.entries(fields),
    ...groups.map((group) => [GROUP + group.id, sealedIfNewer(group)] as const),
  ];
  return new Map(entries.map(([name, value]) => [name, JSON.stringify(value)]));
}

/** `text` is null for a part that was removed. */
export function editFor(name: string, text: string | null): Edit {
  const value: unknown = JSON.parse(text ?? 'null');
  if (!name.startsWith(GROUP)) return { kind: 'field', name, value };
  return value
    ? { kind: 'groups.merge', groups: [value].flat() }
    : { kind: 'group.remove', id: name.slice(GROUP.length) };
}

export function labelOf(name: string, { groups }: Settings): string {
  const group = groups.find(({ id }) => GROUP + id === name);
  return group ? groupName(group) : name;
}

function union(theirs: unknown, mine: unknown): unknown {
  if (Array.isArray(theirs) && Array.isArray(mine)) {
    return [
      ...new Map(
        [...(theirs as unknown[]), ...(mine as unknown[])].map((item) => [JSON.stringify(item), item]),
      ).values(),
    ];
  }
  if (!theirs || !mine || typeof theirs !== 'object' || typeof mine !== 'object') return theirs;
  return Object.fromEntries(
    Object.entries(theirs).map(([key, value]) => [key, union(value, (mine as Record<string, unknown>)[key])]),
  );
}

/** Two devices that were set up apart: their lists are put together, and for the rest the other device's value stands. */
export function joined(name: string, theirs: string, mine: string): string {
  if (!name.startsWith(GROUP)) return JSON.stringify(union(JSON.parse(theirs), JSON.parse(mine)));
  const [a, b] = [unsealed(JSON.parse(theirs) as Group), unsealed(JSON.parse(mine) as Group)];
  const shapeOf = (it: Group): string =>
    JSON.stringify([it.words, it.referrers, it.windows ?? 'all', hasBlockEntries(it), readsPage(it)]);
  const isAlike =
    shapeOf(a) === shapeOf(b) &&
    (JSON.stringify(a.channels) === JSON.stringify(b.channels) || a.rules.join() === b.rules.join());
  // One's sites under the other's conditions could block far more than either did, so both stay.
  if (!isAlike && (isNarrowed(a) || isNarrowed(b) || b.referrers))
    return JSON.stringify([a, { ...b, id: `${b.id}-${fingerprint(mine).slice(-4)}` }]);
  const lists = union(a.lists ?? b.lists, b.lists);
  return JSON.stringify({ ...a, rules: union(a.rules, b.rules), lists, channels: union(a.channels, b.channels) });
}
