import * as v from 'valibot';
import { isRecord } from '../../core/is-record';
import type { Get } from './disk';

/*
 * Storage version 1 is only ever read. It kept a long list inside its value, as `{ JOINT: 'a JOINT b' }`, cut a long
 * value into pieces under `key/0` and on, and kept an index beside each long list.
 */

const JOINT = '\x7f';

const Count = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(10_000));
const InPieces = v.object({ pieces: Count });
const Indexes = v.pipe(v.string(), v.parseJson(), v.array(v.object({ key: v.string(), drawers: Count })));

export function pieceKeys(key: string, stored: unknown): string[] {
  return Array.from({ length: v.is(InPieces, stored) ? stored.pieces : 0 }, (_, index) => `${key}/${index}`);
}

function splitLines(_: string, value: unknown): unknown {
  const joined = isRecord(value) ? value[JOINT] : undefined;
  return typeof joined === 'string' ? joined.split(JOINT) : value;
}

export async function readVersion1(
  get: Get,
  key: string,
  stored: unknown,
): Promise<{ json: string; parse: () => unknown }> {
  const pieces = await Promise.all(pieceKeys(key, stored).map(async (name) => (await get([name]))[name]));
  // A missing piece must not leave text that happens to be valid.
  const joined = pieces.map((piece) => (typeof piece === 'string' && piece) || '\n…\n').join('');
  const json = isRecord(stored) && typeof stored.json === 'string' ? stored.json : joined;
  return { json, parse: (): unknown => JSON.parse(json, json.includes(JOINT) ? splitLines : undefined) };
}

/** The keys of the indexes, which nothing reads any more. */
export async function indexKeys(get: Get): Promise<string[]> {
  const { indexes } = await get(['indexes']);
  if (indexes === undefined) return [];
  const read = v.safeParse(Indexes, isRecord(indexes) && indexes.json);
  const keys = (read.success ? read.output : []).map(async ({ key, drawers }) => {
    const name = `index:${key}`;
    const numbered = Array.from({ length: drawers }, (_, n) => `${name}:${n}`);
    return [name, ...pieceKeys(name, (await get([name]))[name]), ...numbered];
  });
  return [...(await Promise.all(keys)).flat(), 'indexes'];
}
