import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/** Contents by relative path, always with forward slashes. */
export type Files = ReadonlyMap<string, Buffer>;

/** Reads the named files and folders under `root`, or else all of it. */
export function readFiles(root: string, names = readdirSync(root)): Files {
  return new Map(
    names.flatMap((name): [string, Buffer][] => {
      const file = path.join(root, name);
      if (!statSync(file).isDirectory()) return [[name, readFileSync(file)]];
      const children = readdirSync(file).map((child) => `${name}/${child}`);
      return [...readFiles(root, children)];
    }),
  );
}

export function textOf(files: Files, name: string): string {
  return files.get(name)?.toString() ?? '';
}

/** The name and text of each file whose name matches. */
export function textsOf(files: Files, names: RegExp): [string, string][] {
  return [...files.keys()].filter((name) => names.test(name)).map((name) => [name, textOf(files, name)]);
}
