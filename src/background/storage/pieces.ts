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

/** The items to write together. Pieces that are no longer needed are emptied by that same write. */
export async function inPieces(area: StorageArea, key: string, sealed: Envelope): Promise<Record<string, unknown>> {
  const items: Record<string, unknown> = {};
  for (const old of keysOf(key, await getOne(area, key))) items[old] = '';
  const { json, ...rest } = sealed;
  const pieces = cut(json);
  if (pieces.length < 2) return { ...items, [key]: sealed };
  const head = { ...rest, pieces: pieces.length, stamp: crypto.randomUUID() };
  for (const [index, name] of keysOf(key, head).entries()) items[name] = pieces[index];
  return { ...items, [key]: head };
}

/** What is stored under a key, put together if it is in pieces. It starts again if a write came in between. */
export async function getWhole(area: StorageArea, key: string): Promise<unknown> {
  const head = await getOne(area, key);
  if (!v.is(HeadSchema, head)) return head;
  const pieces = await Promise.all(keysOf(key, head).map((name) => getOne(area, name)));
  const after = await getOne(area, key);
  if (!v.is(HeadSchema, after) || after.stamp !== head.stamp) return getWhole(area, key);
  // A missing piece must not leave text that happens to be valid.
  return {
    version: head.version,
    json: pieces.map((piece) => (typeof piece === 'string' && piece) || '\n…\n').join(''),
  };
}
