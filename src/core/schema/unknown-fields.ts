import type * as v from 'valibot';
import { isRecord } from '../is-record';

/** The parts of a valibot schema that lead to other schemas. */
type Nesting = v.GenericSchema & { wrapped?: Nesting; item?: Nesting; entries?: Record<string, Nesting> };

/**
 * What a value holds, at any depth, that its schema does not name. Undefined if there is nothing. An item of a list has
 * no name to go by, so one that holds something unknown is given whole. Null is the same as missing.
 */
export function unknownIn({ wrapped, item, entries }: Nesting, value: unknown): unknown {
  if (wrapped) return unknownIn(wrapped, value);
  if (item && Array.isArray(value)) {
    const items = value.filter((each) => unknownIn(item, each) !== undefined);
    return items.length ? items : undefined;
  }
  if (!entries || !isRecord(value)) return undefined;
  const found = Object.entries(value).flatMap(([key, field]) => {
    const schema = Object.hasOwn(entries, key) && entries[key];
    const unknown = schema ? unknownIn(schema, field) : (field ?? undefined);
    return unknown === undefined ? [] : [[key, unknown] as const];
  });
  return found.length ? Object.fromEntries(found) : undefined;
}
