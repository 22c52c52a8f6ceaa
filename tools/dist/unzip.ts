import { readFile, rm } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { archiveName, readPackage } from './names';
import { writeFiles } from './output';

export async function unzip(archive: string, folder: string): Promise<void> {
  const entries = Object.entries(unzipSync(await readFile(archive)));
  await rm(folder, { recursive: true, force: true });
  await writeFiles(folder, new Map(entries.map(([name, contents]) => [name, Buffer.from(contents)])));
}

/** Unpacks each archive into `dist/unzipped/<vendor>`, where the browser tests can load it. */
export async function unzipArchives(vendors: string[]): Promise<void> {
  const { version } = readPackage();
  for (const vendor of vendors) await unzip(`dist/${archiveName(version, vendor)}`, `dist/unzipped/${vendor}`);
}
