import * as v from 'valibot';
import { fingerprint } from '../fingerprint';
import { isEqual } from '../is-equal';
import { byKey, entriesOf, entry, inOrder, isReordered, valueOf, type Entry } from './entries';

/*
 * A part as an observed-remove set without tombstones (Bieniusa and others, 2012). Each entry carries the dot of the edit
 * that made it. An entry that a replica lacks, although its clock has seen that dot, was removed.
 */

/** One edit on one device. */
export interface Dot {
  device: string;
  time: number;
}

/** A version vector: the time of the last edit that was seen from each device. */
export type Clock = Record<string, number>;

export interface Replica {
  clock: Clock;
  /** A key comes once for each device that set it without knowing of the others. The latest counts. */
  entries: (Entry & Dot)[];
}

export const hasSeen = (clock: Clock, { device, time }: Dot): boolean => (clock[device] ?? 0) >= time;

export function covers(clock: Clock, other: Clock): boolean {
  return Object.entries(other).every(([device, time]) => hasSeen(clock, { device, time }));
}

export const lastTimeIn = (clock: Clock): number => Math.max(0, ...Object.values(clock));

export function isLater(a: Dot, b: Dot): boolean {
  return a.time > b.time || (a.time === b.time && a.device > b.device);
}

export function latestEntries({ entries }: Replica): (Entry & Dot)[] {
  const latest = new Map<string, Entry & Dot>();
  for (const it of entries) {
    const other = latest.get(it.key);
    if (!other || isLater(it, other)) latest.set(it.key, it);
  }
  return [...latest.values()];
}

export const viewOf = (name: string, replica: Replica): unknown => valueOf(name, latestEntries(replica));

/** Records one edit, which keeps some entries and adds others. It is later than all before it, whatever `now` says. */
export function stamped({ clock }: Replica, kept: (Entry & Dot)[], added: Entry[], now: Dot): Replica {
  const dot = { device: now.device, time: Math.max(Math.round(now.time), lastTimeIn(clock) + 1) };
  return { clock: { ...clock, [dot.device]: dot.time }, entries: [...kept, ...added.map((it) => ({ ...it, ...dot }))] };
}

/** Makes the change from `before` to `after` in the replica. What it holds beyond `before` is left alone. */
export function withEdit(replica: Replica, before: Entry[], after: Entry[], now: Dot): Replica {
  const [was, is, known] = [byKey(before), byKey(after), byKey(latestEntries(replica))];
  const differs = ({ key, value }: Entry, from: Map<string, Entry>): boolean => !isEqual(from.get(key)?.value, value);
  const added = byKey(after.filter((it) => differs(it, was) && differs(it, known)));
  const kept = replica.entries.filter(({ key }) => !added.has(key) && (is.has(key) || !was.has(key)));
  const isMoved = isReordered(before, after) && isReordered([...known.values()], after);
  if (!added.size && kept.length === replica.entries.length && !isMoved) return replica;
  const { clock, entries } = stamped(replica, kept, [...added.values()], now);
  return {
    clock,
    entries: isMoved ? inOrder(entries, after, replica.entries) : inOrder(entries, replica.entries, after),
  };
}

/** The order of the entries is that of `lead`. */
export function merge(lead: Replica, other: Replica): Replica {
  const nameOf = ({ key, device, time }: Entry & Dot): string => `${device} ${time} ${key}`;
  const shared = new Set(other.entries.map(nameOf));
  const entries = [
    ...lead.entries.filter((it) => !hasSeen(other.clock, it) || shared.has(nameOf(it))),
    ...other.entries.filter((it) => !hasSeen(lead.clock, it)),
  ];
  const later = Object.entries(other.clock).filter(([device, time]) => !hasSeen(lead.clock, { device, time }));
  return {
    clock: { ...lead.clock, ...Object.fromEntries(later) },
    entries: inOrder(entries, lead.entries, other.entries),
  };
}

/** What turns a part's value into a replica. It refers to the value's entries by position, so a long list adds little. */
export const MarksSchema = v.object({
  clock: v.record(v.string(), v.number()),
  /** A hash of the entries' keys. */
  layout: v.string(),
  dots: v.array(
    v.tuple([
      v.string(),
      v.number(),
      /** Runs of entries, each as its start and its length. */
      v.array(v.tuple([v.number(), v.number()])),
      /** Entries that the value does not show, since a later one has their key. */
      v.array(v.tuple([v.array(v.string()), v.nullable(v.string()), v.unknown()])),
    ]),
  ),
});
export type Marks = v.InferOutput<typeof MarksSchema>;

const layoutOf = (entries: Entry[]): string => fingerprint(entries.map(({ key }) => key).join()).slice(-4);

/** False for marks from a release that takes the value apart in another way, as one with a new set does. */
export function marksFit(name: string, value: unknown, { layout }: Marks): boolean {
  return layout === layoutOf(entriesOf(name, value));
}

export function marksOf(name: string, value: unknown, { clock, entries }: Replica): Marks {
  const shown = new Map(entriesOf(name, value).map((it, place) => [it.key, { ...it, place }]));
  const placeOf = ({ key }: Entry): number => shown.get(key)?.place ?? -1;
  const dots = new Map<string, Marks['dots'][number]>();
  for (const it of entries.toSorted((a, b) => placeOf(a) - placeOf(b))) {
    const dot = dots.get(`${it.device} ${it.time}`) ?? [it.device, it.time, [], []];
    dots.set(`${it.device} ${it.time}`, dot);
    const [, , runs, hidden] = dot;
    const run = runs.at(-1);
    if (!isEqual(shown.get(it.key)?.value, it.value)) hidden.push([it.path, it.member, it.value]);
    else if (run && run[0] + run[1] === placeOf(it)) run[1]++;
    else runs.push([placeOf(it), 1]);
  }
  return { clock, layout: layoutOf([...shown.values()]), dots: [...dots.values()] };
}

export function replicaOf(name: string, value: unknown, { clock, dots }: Marks): Replica {
  const shown = entriesOf(name, value);
  const entries = dots.flatMap(([device, time, runs, hidden]) =>
    [...runs.flatMap(([start, length]) => shown.slice(start, start + length)), ...hidden.map((it) => entry(...it))].map(
      (it) => ({ ...it, device, time }),
    ),
  );
  return { clock, entries: inOrder(entries, shown, entries) };
}
