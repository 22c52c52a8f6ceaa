/** Whether `after` is sure to hold back all that `before` did. When in doubt, it says no. */
export type Keeps<T> = (before: T, after: T) => boolean;

/** For a field that holds nothing back, or that has no effect by itself. */
export const enforcesNothing = (): boolean => true;

/** Joins one comparison for each field of a type, so that a new field does not compile until it has one. */
export function keepsEach<T extends object>(fields: Record<keyof T, Keeps<T>>): Keeps<T> {
  return (before, after) => Object.values<Keeps<T>>(fields).every((keeps) => keeps(before, after));
}

export function holdsAll(whole: readonly string[], part: readonly string[]): boolean {
  const set = new Set(whole);
  return part.every((item) => set.has(item));
}

export function staysOn(before: boolean | null | undefined, after: boolean | null | undefined): boolean {
  return !before || after === true;
}
