import * as v from 'valibot';
import type { StorageArea } from '../../platform';
import type { Envelope } from './envelope';

/** Chromium hands 1.6 MB over four times faster in pieces of this length than in one reply. */
const PIECE_LENGTH = 200_000;

/** What stands under the key of a value that is in pieces. `stamp` is new at each write. */
const HeadSchema = v.looseObject({
  pieces: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(10_000)),
  stamp: v.string(),
});

const keysOf = (key: string, head: unknown): string[] =>
  Array.from({ length: v.is(HeadSchema, head) ? head.pieces : 0 }, (_, index) => `${key}/${index}`);

/** Names one write of a value that is in pieces. */
export function stampIn(stored: unknown): string | undefined {
  const stamp = (stored as { stamp?: unknown } | null | undefined)?.stamp;
  return typeof stamp === 'string' ? stamp : undefined;
}

async function getOne(area: StorageArea, key: string): Promise<unknown> {
  return (await area.get([key]))[key];
}

/** Chromium would replace each half of a character that was cut in two. */
function cut(text: string): string[] {
  const pieces: string[] = [];
  for (let from = 0; from < text.length;) {
    const to = from + PIECE_LENGTH + (/[\udc00-\udfff]/.test(text.charAt(from + PIECE_LENGTH)) ? 1 : 0);
    pieces.push(text.slice(from, to));
    from = to;
  }
  return pieces;
}

/** Stores long values in pieces. It remembers what it has seen of each key, so that a write needs no read first. */
export class Pieces {
  readonly #known = new Map<string, string[]>();

  /** Another writer may have changed the key. */
  forget(key: string): void {
    this.#known.delete(key);
  }

  /** The items to write together. Pieces that are no longer needed are emptied by that same write. */
  async itemsFor(area: StorageArea, key: string, sealed: Envelope): Promise<Record<string, unknown>> {
    const before = await this.keysFor(area, key);
    const { json, ...rest } = sealed;
    const pieces = cut(json);
    const head = pieces.length < 2 ? sealed : { ...rest, pieces: pieces.length, stamp: crypto.randomUUID() };
    const after = keysOf(key, head);
    // Both are kept in mind, since the write may fail.
    const names = before.length > after.length ? before : after;
    this.#known.set(key, names);
    return {
      ...Object.fromEntries(names.map((name, index) => [name, (after[index] && pieces[index]) ?? ''])),
      [key]: head,
    };
  }

  /** The keys of a value's pieces, emptied ones among them. */
  async keysFor(area: StorageArea, key: string): Promise<string[]> {
    return this.#known.get(key) ?? keysOf(key, await getOne(area, key));
  }

  /** What is stored under a key, put together if it is in pieces. It starts again if a write came in between. */
  async getWhole(area: StorageArea, key: string): Promise<unknown> {
    const head = await getOne(area, key);
    const names = keysOf(key, head);
    if (names.length >= (this.#known.get(key)?.length ?? 0)) this.#known.set(key, names);
    if (!v.is(HeadSchema, head)) return head;
    const pieces = await Promise.all(names.map((name) => getOne(area, name)));
    const after = await getOne(area, key);
    if (!v.is(HeadSchema, after) || after.stamp !== head.stamp) return this.getWhole(area, key);
    // A missing piece must not leave text that happens to be valid.
    return {
      version: head.version,
      stamp: head.stamp,
      json: pieces.map((piece) => (typeof piece === 'string' && piece) || '\n…\n').join(''),
    };
  }
}
