import { createReadStream } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkSettings } from '../../src/core/changes/check';
import { re2Engine } from '../../src/core/rules/expression-engine';
import { provideEngine } from '../../src/core/rules/expressions';
import { readImport } from '../../src/core/importing';
import { decodeBytes } from '../../src/core/importing/decode';
import { documentText } from '../../src/core/importing/export';
import { FORMATS } from '../../src/core/importing/formats';
import { MAX_IMPORT_BYTES } from '../../src/core/importing/size';
import { phrase, Refusal } from '../../src/core/phrases';
import { isRecord } from '../../src/core/is-record';
import { UsageError, type Command } from './command';
import { linesOf } from './output';

function argumentsOf(args: string[]): { files: string[]; format?: string; encoding?: string } {
  try {
    const options = { format: { type: 'string' }, encoding: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { files: positionals, ...values };
  } catch (error) {
    throw new UsageError(phrase('cliBadArguments', (error as Error).message));
  }
}

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new UsageError(phrase('cliUnknownEncoding', label));
  }
}

/** Stops just past the limit, so that a huge file or an endless pipe is refused at once. */
async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_IMPORT_BYTES) break;
    }
  } catch (error) {
    throw new Refusal('cliCannotRead', (error as Error).message);
  }
  return Buffer.concat(chunks);
}

/** Chrome's managed schema has no null type, and a missing field means the same. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value)) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(fields.map(([key, field]) => [key, withoutNulls(field)]));
}

export const convert: Command = {
  help: [
    phrase('cliHelp'),
    phrase('cliConvertHelp'),
    phrase('cliFormatHelp', FORMATS.join(', ')),
    phrase('cliEncodingHelp'),
  ],

  async run(args) {
    const { files, format, encoding } = argumentsOf(args);
    const [file] = files;
    if (file === undefined || files.length > 1) throw new UsageError(phrase('cliOneFile'));
    const named = encoding === undefined ? undefined : encodingNamed(encoding);
    const { text, guessed } = decodeBytes(await bytesOf(file), named);
    provideEngine(re2Engine);
    const { settings, history, skipped, notes } = readImport(text, format);
    checkSettings(settings);
    process.stderr.write(
      linesOf([
        ...(guessed ? [phrase('cliGuessedEncoding', guessed)] : []),
        ...skipped.map(({ line, text, reason }) => phrase('cliSkipped', String(line), text, reason)),
        ...notes,
        ...(history ? [phrase('cliHistoryLeftOut')] : []),
      ]),
    );
    process.stdout.write(documentText(withoutNulls(settings) as object));
  },
};
