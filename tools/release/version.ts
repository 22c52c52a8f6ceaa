import { readFile, writeFile } from 'node:fs/promises';

interface PackageFile {
  version: string;
  packages?: Record<string, { version: string } | undefined>;
}

export const VERSION_FILES = ['package.json', 'package-lock.json'];

export async function readVersion(): Promise<string> {
  return (JSON.parse(await readFile('package.json', 'utf8')) as PackageFile).version;
}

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
  if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}$/.test(next) || next.split('.').some((part) => Number(part) > 65535)) {
    throw new Error(`"${next}" is not a version that every store takes: use X.Y.Z, each from 0 to 65535.`);
  }
  if (next.localeCompare(current, 'en', { numeric: true }) <= 0) {
    throw new Error(`${next} is not higher than the current version, ${current}.`);
  }
}
