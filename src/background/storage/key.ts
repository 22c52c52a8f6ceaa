import * as v from 'valibot';

interface KeyOptions {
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
export interface StorageKey<T> extends KeyOptions {
  area: 'local' | 'session';
  name: string;
  parse: (value: unknown) => T;
  empty: () => T;
}

/** A key whose value is checked by a schema. */
export function storageKey<S extends v.GenericSchema>(
  area: StorageKey<unknown>['area'],
  name: string,
  schema: S,
  empty: v.InferOutput<S>,
  options: KeyOptions = {},
): StorageKey<v.InferOutput<S>> {
  return { area, name, parse: (value) => v.parse(schema, value), empty: () => empty, ...options };
}
