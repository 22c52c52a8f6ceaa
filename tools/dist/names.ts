import { readFileSync } from 'node:fs';

export function readPackage(): { version: string; license: string } {
  return JSON.parse(readFileSync('package.json', 'utf8')) as { version: string; license: string };
}

/** Relative to `dist/`. */
export function archiveName(version: string, vendor: string): string {
  return `${vendor}/offramp-${version}-${vendor}.zip`;
}

export function sourceName(version: string): string {
  return `offramp-${version}-source.zip`;
}
