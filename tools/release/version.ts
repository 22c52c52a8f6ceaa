import { readFile, writeFile } from 'node:fs/promises';
import { isStoreVersion } from '../dist/names';

interface PackageFile {
  version: string;
  packages?: Record<string, { version: string } | undefined>;
}

export const VERSION_FILES = ['package.json', 'package-lock.json'];

export async function writeVersion(version: string): Promise<void> {
  for (const name of VERSION_FILES) {
    const file = JSON.parse(await readFile(name, 'utf8')) as PackageFile;
    file.version = version;
    if (file.packages?.['']) file.packages[''].version = version;
    await writeFile(name, `${JSON.stringify(file, null, 2)}\n`);
  }
}

/** Stores take only a rising X.Y.Z. */
export function requireNextVersion(next: string, current: string): void {
  if (!isStoreVersion(next)) {
    throw new Error(`"${next}" is not a version that every store takes: use X.Y.Z, each from 0 to 65535.`);
  }
  if (next.localeCompare(current, 'en', { numeric: true }) <= 0) {
    throw new Error(`${next} is not higher than the current version, ${current}.`);
  }
}
