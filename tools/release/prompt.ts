import { createInterface } from 'node:readline';

/** Reads a line from the terminal. With no output stream, readline edits the line but never shows it. */
export function askHidden(question: string): Promise<string> {
  const reader = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  process.stderr.write(question);
  return new Promise<string>((resolve, reject) => {
    reader.once('line', resolve).once('close', () => reject(new Error('Cancelled.')));
  }).finally(() => {
    reader.close();
    process.stderr.write('\n');
  });
}
