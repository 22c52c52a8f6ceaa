import * as v from 'valibot';
import { slot, type Slot } from '../storage/slot';

/** A slot whose value holds lists of rules. */
export interface ListSlot<T> extends Slot<T> {
  listsIn(value: T): string[][];
  withLists(value: T, lists: string[][]): T;
}

/** `stamp` names the write that an index was made from, and `print` what its lists held. */
const IndexSchema = v.object({ key: v.string(), stamp: v.string(), print: v.string(), drawers: v.number() });
export type Index = v.InferOutput<typeof IndexSchema>;

export const INDEXES: Slot<Index[]> = { ...slot('local', 'indexes', v.array(IndexSchema), []), isDerived: true };

export function outlineSlot<T>({
  key,
  parse,
}: Pick<Slot<T>, 'key' | 'parse'>): Slot<{ stamp: string; value: T } | null> {
  const schema = v.nullable(v.object({ stamp: v.string(), value: v.pipe(v.unknown(), v.transform(parse)) }));
  return { ...slot('local', `index:${key}`, schema, null), isDerived: true };
}

const DrawerSchema = v.nullable(v.object({ print: v.string(), lists: v.array(v.string()) }));

/** One drawer of each list in the value. */
export function drawerSlot(key: string, drawer: number): Slot<v.InferOutput<typeof DrawerSchema>> {
  return { ...slot('local', `index:${key}:${drawer}`, DrawerSchema, null), isDerived: true, isCold: true };
}
