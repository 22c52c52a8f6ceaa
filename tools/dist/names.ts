import { readFileSync } from 'node:fs';

export function readPackage(): { version: string; license: string } {
  return JSON.parse(readFileSync('package.json', 'utf8')) as { version: string; license: string };
}

/** These names are relative to `dist/`. */
export const AMO_NAME = 'amo.json';

export function archiveName(version: string, vendor: string): string {
  return `${vendor}/offramp-${version}-${vendor}.zip`;
}

export function sourceName(version: string): string {
  return `offramp-${version}-source.zip`;
}

/** The one form that every store takes: Apple wants three parts, and Chrome caps each. */
export function isStoreVersion(version: string): boolean {
  const parts = version.split('.');
  const isPart = (part: string): boolean => /^(?:0|[1-9]\d*)$/.test(part) && Number(part) <= 65535;
  return parts.length === 3 && parts.every(isPart) && version !== '0.0.0';
}
