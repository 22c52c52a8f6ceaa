import * as v from 'valibot';

/** A place in storage and how to check what is found there. */
export interface Slot<T> {
  area: 'local' | 'session';
  key: string;
  parse: (value: unknown) => T;
  empty: () => T;
  /** Large and seldom needed, so it is not held in memory once written. */
  isCold?: boolean;
  /** Read by a page's script too, so it is never stored in pieces. */
  staysWhole?: boolean;
  /** Made from other values, so nothing is lost if it cannot be read. */
  isDerived?: boolean;
  /** `enforce` must follow a write, even if the worker is stopped in between. */
  isEnforced?: boolean;
}

/** A slot whose value is checked by a schema. */
export function slot<S extends v.GenericSchema>(
  area: Slot<unknown>['area'],
  key: string,
  schema: S,
  empty: v.InferOutput<S>,
): Slot<v.InferOutput<S>> {
  return { area, key, parse: (value) => v.parse(schema, value), empty: () => empty };
}

export const enforced = <T>(stored: Slot<T>): Slot<T> => ({ ...stored, isEnforced: true });
