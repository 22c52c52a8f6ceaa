import { identity } from '../changes/edit';
import { isRecord } from '../is-record';
import { normalized, setsOf } from './parts';

/** The smallest thing that two devices can edit apart: a field, or one member of a set. */
export interface Entry {
  key: string;
  path: string[];
  /** Tells the members of the set at `path` apart. Null for a field. */
  member: string | null;
  value: unknown;
}

export function entry(path: string[], member: string | null, value: unknown): Entry {
  return { key: JSON.stringify([path, member]), path, member, value };
}

export const isRule = ({ path, member }: Entry): boolean => member !== null && path[0] === 'rules';

export function byKey<T extends Entry>(entries: T[]): Map<string, T> {
  return new Map(entries.map((it) => [it.key, it]));
}

/** A line that a list repeats, such as a comment, is a member each time. */
function membersOf(path: string[], items: unknown[]): Entry[] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const name = identity(item);
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return entry(path, count ? `${name}${count}` : name, item);
  });
}

/** Takes a part apart. Whatever holds other entries is an entry too, so that an empty list differs from none. */
export function entriesOf(name: string, part: unknown): Entry[] {
  const sets = setsOf(name);
  const walk = (path: string[], value: unknown): Entry[] => {
    const at = path.join('.');
    if (Array.isArray(value) && sets?.includes(at)) return [entry(path, null, []), ...membersOf(path, value)];
    const isSplit = path.length ? sets?.some((set) => set.startsWith(`${at}.`)) : sets;
    if (!isSplit || !isRecord(value)) return value === undefined ? [] : [entry(path, null, value)];
    // Sorted, so that equal values have their entries in the same places.
    const fields = Object.keys(value).sort();
    return [entry(path, null, {}), ...fields.flatMap((field) => walk([...path, field], value[field]))];
  };
  return part === null ? [] : walk([], part);
}

function build(entries: Entry[], depth: number): unknown {
  const own = entries.filter(({ path }) => path.length === depth);
  const members = own.filter(({ member }) => member !== null);
  if (members.length) return members.map(({ value }) => value);
  const fields = new Set(entries.flatMap(({ path }) => path[depth] ?? []));
  if (!fields.size) return own[0]?.value ?? null;
  const under = (field: string): Entry[] => entries.filter(({ path }) => path[depth] === field);
  return Object.fromEntries([...fields].map((field) => [field, build(under(field), depth + 1)]));
}

/** Puts a part together again, from entries with different keys. */
export function valueOf(name: string, entries: Entry[]): unknown {
  return normalized(name, build(entries, 0));
}

/** The order of `lead`, with each key that only `other` has placed after the one that it follows there. */
export function weave(lead: string[], other: string[]): string[] {
  const controllers = new Map<string | null, string[]>([null, ...lead].map((key) => [key, []]));
  let last: string | null = null;
  for (const key of new Set(other)) {
    if (controllers.has(key)) last = key;
    else controllers.get(last)?.push(key);
  }
  return [...controllers].flatMap(([key, after]) => (key === null ? after : [key, ...after]));
}

const keysOf = (entries: Entry[]): string[] => entries.map(({ key }) => key);

/** Sorts entries by the woven order of two lists, which between them have every key. */
export function inOrder<T extends Entry>(entries: T[], lead: Entry[], other: Entry[]): T[] {
  const places = new Map(weave(keysOf(lead), keysOf(other)).map((key, place) => [key, place]));
  return entries.toSorted((a, b) => (places.get(a.key) ?? 0) - (places.get(b.key) ?? 0));
}

/** Whether the members that both lists have are in another order. */
export function isReordered(before: Entry[], after: Entry[]): boolean {
  const shared = (entries: Entry[], others: Map<string, Entry>): string =>
    keysOf(entries.filter(({ key, member }) => member !== null && others.has(key))).join();
  return shared(before, byKey(after)) !== shared(after, byKey(before));
}
