export type Migration = (key: string, value: unknown) => unknown;

/** Entry n turns a value stored by version n + 1 into one of version n + 2. Entries are only ever appended. */
export const MIGRATIONS: Migration[] = [];
