import { phrase, Refusal } from '../core/text';
import { UsageError, type Command } from './command';
import { convert } from './convert';
import { linesOf } from './output';

const COMMANDS = new Map<string, Command>([['convert', convert]]);

/** Runs a command line and gives its exit code: 1 for a refusal, 2 for wrong arguments. */
export async function main([name, ...args]: string[]): Promise<number> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early.
    if (error.code !== 'EPIPE') throw error;
  });
  const command = COMMANDS.get(name ?? '');
  const help = command?.help ?? [...COMMANDS.values()].flatMap((each) => each.help);
  if (name === undefined || [name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    process.stdout.write(linesOf(help));
    return 0;
  }
  try {
    if (!command) throw new UsageError(phrase('cliUnknownCommand', name));
    await command.run(args);
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof UsageError)) throw error;
    process.stderr.write(linesOf([error.phrase, ...(error instanceof UsageError ? help : [])]));
    return error instanceof Refusal ? 1 : 2;
  }
}
