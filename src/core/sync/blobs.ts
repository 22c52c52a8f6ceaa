import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fingerprint } from '../fingerprint';

/** An item may have 8,192 bytes, key and quotes included. */
const CHUNK = 8000;
/** Browsers allow 102,400 bytes in 512 items. The rest is left for what other devices write meanwhile. */
export const QUOTA = { bytes: 92_000, items: 500 };

export type Items = Record<string, unknown>;

const keyOf = (hash: string, index: number): string => `blob:${hash}:${index}`;

/** A text as sync items that are named after its fingerprint, so that devices never overwrite one another's. */
export function pack(text: string): Items {
  const [hash, packed] = [fingerprint(text), btoa(strFromU8(deflateSync(strToU8(text)), true))];
  const chunks = Array.from({ length: Math.ceil(packed.length / CHUNK) }, (_, n) =>
    packed.slice(n * CHUNK, (n + 1) * CHUNK),
  );
  return Object.fromEntries(chunks.map((chunk, index) => [keyOf(hash, index), chunk]));
}

export function keysOf(items: Items, hash: string): string[] {
  return Object.keys(items).filter((key) => key.startsWith(`blob:${hash}:`));
}

/** Null until every piece has arrived. */
export function unpack(items: Items, hash: string): string | null {
  try {
    const packed = keysOf(items, hash)
      .map((_, index) => items[keyOf(hash, index)])
      .join('');
    const text = strFromU8(inflateSync(strToU8(atob(packed), true)));
    return fingerprint(text) === hash ? text : null;
  } catch {
    return null;
  }
}

/** As browsers count it against the quota. Everything that Offramp writes is ASCII. */
export function sizeOf(items: Items): number {
  return Object.entries(items).reduce((sum, [key, value]) => sum + key.length + JSON.stringify(value).length, 0);
}
