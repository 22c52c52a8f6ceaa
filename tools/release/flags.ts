import { parseArgs, type ParseArgsConfig } from 'node:util';

type Options = NonNullable<ParseArgsConfig['options']>;
type Flags<T extends Options> = ReturnType<typeof parseArgs<{ options: T }>>['values'];

const GULP_FLAGS: Options = {
  color: { type: 'boolean' },
  'no-color': { type: 'boolean' },
  silent: { type: 'boolean', short: 'S' },
  'log-level': { type: 'boolean', short: 'L' },
  cwd: { type: 'string' },
  gulpfile: { type: 'string', short: 'f' },
};

/** Reads a task's flags. An unknown one is an error, or a mistyped `--dry-run` would publish. */
export function readFlags<T extends Options>(options: T): Flags<T> {
  const { values, positionals } = parseArgs({ options: { ...GULP_FLAGS, ...options }, allowPositionals: true });
  if (positionals.length > 1) throw new Error(`Run this task alone, not as "${positionals.join(' ')}".`);
  // npm keeps the flag for itself in `npx --dry-run gulp release`, and in `npm exec gulp release --dry-run`.
  if (process.env.npm_config_dry_run === 'true') Object.assign(values, { 'dry-run': true });
  return values;
}
