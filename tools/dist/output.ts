import { createHash } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Files } from './files';

/** `release/` records which uploads are done, and those cannot be repeated. */
export async function cleanDist(): Promise<void> {
  await mkdir('dist', { recursive: true });
  for (const name of await readdir('dist')) {
    if (name !== 'release') await rm(path.join('dist', name), { recursive: true, force: true });
  }
}

export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [name, contents] of files) {
    const target = path.join(folder, name);
    await mkdir(path.dirname(target), { recursive: true });
    await writeFile(target, contents);
  }
}

export function sha256(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** In the format of `sha256sum --check`. */
export function checksums(files: Files): string {
  return [...files].map(([name, contents]) => `${sha256(contents)}  ${name}\n`).join('');
}
