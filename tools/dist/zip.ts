import path from 'node:path';
import { Readable } from 'node:stream';
import gulpZip from 'gulp-zip';
import Vinyl from 'vinyl';
import type { Files } from './files';

/** A zip records local time. This date reads the same in every zone. */
class UtcDate extends Date {
  override getFullYear = (): number => this.getUTCFullYear();
  override getMonth = (): number => this.getUTCMonth();
  override getDate = (): number => this.getUTCDate();
  override getHours = (): number => this.getUTCHours();
  override getMinutes = (): number => this.getUTCMinutes();
  override getSeconds = (): number => this.getUTCSeconds();
}

const MODIFIED = new UtcDate('2020-01-01T00:00:00Z');

/** An archive that depends only on the files' names and contents. */
export async function zip(files: Files): Promise<Buffer> {
  const entries = [...files]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, contents]) => {
      const mode = contents.subarray(0, 2).toString() === '#!' ? 0o100755 : 0o100644;
      return Object.assign(new Vinyl({ path: path.resolve(name), contents }), { stat: { mode } });
    });
  const output = Readable.from(entries).pipe(gulpZip('archive.zip', { modifiedTime: MODIFIED }));
  for await (const archive of output as AsyncIterable<Vinyl.BufferFile>) return archive.contents;
  throw new Error('There is nothing to put in the archive.');
}
