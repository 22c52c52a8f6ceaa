import * as v from 'valibot';
import { MIGRATIONS, type Migration } from './migrations';

/** The value is JSON text, which browsers store several times faster than a long list. */
const EnvelopeSchema = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)), json: v.string() });

export class NewerVersion extends Error {}

export function seal(value: unknown, writer: string): object {
  return { version: MIGRATIONS.length + 1, writer, json: JSON.stringify(value) };
}

export function writerOf(stored: unknown): unknown {
  return (stored as { writer?: unknown } | null | undefined)?.writer;
}

export function unseal(key: string, stored: unknown, migrations: Migration[] = MIGRATIONS): unknown {
  if (Number((stored as { version?: unknown } | null)?.version) > migrations.length + 1) throw new NewerVersion();
  const { version, json } = v.parse(EnvelopeSchema, stored);
  return migrations.slice(version - 1).reduce<unknown>((value, migrate) => migrate(key, value), JSON.parse(json));
}
