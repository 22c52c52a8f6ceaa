import * as v from 'valibot';
import { unpack, type Items } from './blobs';
import { IndexSchema, isNewer, type Index, type Version } from './state';

export const HEAD = 'device:';

export interface Arrival {
  version: Version;
  text: string | null;
}

/** Other devices' indexes, by their blob's fingerprint. Null for one that has not all arrived. */
export function indexesIn(items: Items, device: string): Map<string, Index | null> {
  const heads = Object.entries(items).filter(([key]) => key.startsWith(HEAD) && key !== HEAD + device);
  return new Map(
    heads.map(([, hash]) => {
      const index = v.safeParse(IndexSchema, JSON.parse(unpack(items, String(hash)) ?? 'null'));
      return [String(hash), index.success ? index.output : null];
    }),
  );
}

/** The parts that are newer elsewhere, from each device whose update has arrived whole. */
export function arrivalsIn(items: Items, device: string, known: Map<string, Version>): Map<string, Arrival> {
  const arrivals = new Map<string, Arrival>();
  const indexes = [...indexesIn(items, device).values()];
  // Twice, since what one index lacks may have been replaced by a later one.
  for (const index of [...indexes, ...indexes]) {
    const newer = (index ?? []).filter(([name, version]) =>
      isNewer(version, arrivals.get(name)?.version ?? known.get(name)),
    );
    const read = newer.map(([name, version]) => ({ name, version, text: version.hash && unpack(items, version.hash) }));
    if (read.some(({ version, text }) => version.hash !== null && text === null)) continue;
    for (const { name, ...arrival } of read) arrivals.set(name, arrival);
  }
  return arrivals;
}
