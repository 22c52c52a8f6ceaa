import * as v from 'valibot';

interface SlotOptions {
  /** Large and seldom needed, so it is not held in memory. */
  isCold?: boolean;
  /** Its long lists of texts are stored apart from it, in shards. */
  hasLists?: boolean;
  /** `enforce` must follow a write, even if the worker is stopped in between. */
  isEnforced?: boolean;
  /** Offramp's own bookkeeping. While the disk refuses it, it waits in memory and the write does not fail. */
  canWait?: boolean;
}

/** A key in storage and how to check what is found there. */
export interface Slot<T> extends SlotOptions {
  area: 'local' | 'session';
  key: string;
  parse: (value: unknown) => T;
  empty: () => T;
}

/** A slot whose value is checked by a schema. */
export function slot<S extends v.GenericSchema>(
  area: Slot<unknown>['area'],
  key: string,
  schema: S,
  empty: v.InferOutput<S>,
  options: SlotOptions = {},
): Slot<v.InferOutput<S>> {
  return { area, key, parse: (value) => v.parse(schema, value), empty: () => empty, ...options };
}
