import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { buildOf } from './rig.js';

const run = promisify(execFile);

/** The commit of each release, oldest first. Each has a dump of its storage, made by `take-dump.js`. */
export const RELEASES = ['d973bee', '1e1b779'];

/** A shallow clone lacks old commits. A source archive has none, even if it lies inside some repository. */
export const gitHas = (commit) =>
  existsSync('.git') && spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0;

async function build(commit, folder) {
  if (!gitHas(commit)) {
    throw new Error(`Git does not have the released commit ${commit}. Use a full clone ("git fetch --unshallow").`);
  }
  await fs.mkdir(path.dirname(folder), { recursive: true });
  const source = await fs.mkdtemp(`${folder}-`);
  try {
    await run('git', ['archive', '--output', path.join(source, 'source.tar'), commit]);
    await run('tar', ['-xf', 'source.tar'], { cwd: source });
    await fs.symlink(path.resolve('node_modules'), path.join(source, 'node_modules'), 'junction');
    await run(process.execPath, ['node_modules/gulp/bin/gulp.js', '--silent'], { cwd: source });
    await fs.rename(path.join(source, 'build'), folder);
  } finally {
    await fs.rm(source, { recursive: true, force: true });
  }
}

/** The folder of a released extension for a browser, which is built from git on first use. */
export async function releasedBuildOf(name, commit = RELEASES[0]) {
  const folder = path.resolve('.cache', `released-${commit}`);
  if (!existsSync(folder)) await build(commit, folder);
  return path.join(folder, path.basename(buildOf(name)));
}
