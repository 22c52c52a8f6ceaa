import path from 'node:path';
import esbuild from 'esbuild';
import type { Modules } from './compile';
import type { BuildFile } from './extension';
import { licensesOf } from './licenses';

export interface Bundles {
  shared: BuildFile[];
  facades: ReadonlyMap<string, BuildFile>;
}

const ENTRY = /^(?:src|vendor)[\\/](?:.*[\\/])?([^\\/]+)\.entry\.tsx?$/;

/** Bundles each `<name>.entry.ts(x)` and each vendor's facade once. Bundles stay readable: store reviewers read them. */
export async function bundle(modules: Modules, vendors: string[]): Promise<Bundles> {
  const shared = [...modules.keys()].flatMap((source) => {
    const name = ENTRY.exec(path.relative('.', source))?.[1];
    return name === undefined ? [] : [bundleEntry(modules, source, name)];
  });
  const facades = vendors.map(async (vendor) => {
    return [vendor, await bundleEntry(modules, path.resolve('vendor', vendor, 'browser.ts'), 'browser')] as const;
  });
  const results = await Promise.all([Promise.all(shared), Promise.all(facades)]);
  const licenses = { relative: 'licenses.txt', contents: licensesOf(results[0].flatMap(({ inputs }) => inputs)) };
  return { shared: [...results[0], licenses], facades: new Map(results[1]) };
}

async function bundleEntry(modules: Modules, source: string, name: string): Promise<BuildFile & { inputs: string[] }> {
  const { outputFiles, metafile } = await esbuild.build({
    entryPoints: [source],
    bundle: true,
    write: false,
    metafile: true,
    // One bundle may load another at run time.
    external: ['/js/*'],
    format: 'iife',
    target: 'es2023',
    charset: 'utf8',
    logLevel: 'silent',
    // Bundles name their inputs in comments, which must read the same when node_modules is a link.
    preserveSymlinks: true,
    plugins: [loadCompiled(modules)],
  });
  return {
    relative: path.join('js', `${name}.js`),
    contents: outputFiles.map((file) => file.text).join(''),
    inputs: Object.keys(metafile.inputs),
  };
}

/** Hands esbuild the compiler's output in place of each source, so that nothing unchecked is bundled. */
function loadCompiled(modules: Modules): esbuild.Plugin {
  return {
    name: 'compiled',
    setup(build) {
      build.onLoad({ filter: /\.tsx?$/ }, (file) => {
        const contents = modules.get(file.path);
        if (contents !== undefined) return { contents, loader: 'js' };
        return { errors: [{ text: `${path.relative('.', file.path)} is not one of the extension's sources.` }] };
      });
    },
  };
}
