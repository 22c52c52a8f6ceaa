import * as v from 'valibot';
import { unpack, type Items } from './blobs';
import { covers } from './replica';
import { IndexSchema, isNewer, type Index, type Version } from './state';

/** The item that holds the hash of a device's index. */
export const HEAD = 'device:';

export function parsed<T>(schema: v.GenericSchema<unknown, T>, text: unknown): T | undefined {
  try {
    return v.parse(schema, JSON.parse(String(text)));
  } catch {
    return undefined;
  }
}

/** Devices' indexes, by their hash. One that has not all arrived is empty. */
export function indexesIn(items: Items, except = ''): Map<string, Index> {
  const heads = Object.entries(items).filter(([key]) => key.startsWith(HEAD) && key !== HEAD + except);
  return new Map(heads.map(([, hash]) => [String(hash), parsed(IndexSchema, unpack(items, String(hash))) ?? []]));
}

/** Whether nothing is lost by reading `version` and not `other`. */
export function replaces(version: Version, other: Version): boolean {
  if (!other.marks) return version.marks ? !isNewer(other, version) : isNewer(version, other);
  return version.marks !== undefined && isNewer(version, other) && covers(version.marks.clock, other.marks.clock);
}

export function isReplacedIn(index: Index, name: string, version: Version): boolean {
  return index.some(([otherName, other]) => otherName === name && replaces(other, version));
}

export interface Arrival {
  name: string;
  version: Version;
  text: string | null;
}

/** The versions that have news for this device, oldest first, from each device whose update has arrived whole. */
export function arrivalsIn(items: Items, isNews: (name: string, version: Version) => boolean): Arrival[] {
  const indexes = [...indexesIn(items).values()];
  const all = indexes.flat();
  // One without marks may be only a copy of an older version, passed on by an older release.
  const isWanted = ([name, version]: Index[number]): boolean =>
    isNews(name, version) && (version.marks !== undefined || !isReplacedIn(all, name, version));
  let updates = indexes.map((index) => ({
    index,
    news: index.filter(isWanted).map(([name, version]) => {
      return { name, version, text: version.hash === null ? null : unpack(items, version.hash) };
    }),
  }));
  const isHere = ({ version, text }: Arrival): boolean => version.hash === null || text !== null;
  // What one update lacks may have been replaced by a later one, which must then be whole itself.
  for (let count = Infinity; updates.length < count;) {
    const later = updates.flatMap(({ index }) => index);
    count = updates.length;
    updates = updates.filter(({ news }) => news.every((it) => isHere(it) || isReplacedIn(later, it.name, it.version)));
  }
  return updates.flatMap(({ news }) => news.filter(isHere)).sort((a, b) => a.version.stamp - b.version.stamp);
}
