import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { strToU8, zipSync } from 'fflate';
import { Project, ROOT, VENDORS } from '../project.js';
import { ADDON_ID, IDS, SECRETS, VERSION } from './accounts.js';
import { PROGRAMS } from './programs.js';
import { Stores } from './stores.js';

const GUARD = new URL('loopback-only.js', import.meta.url).href;
const zip = (name, value) => Buffer.from(zipSync({ [name]: strToU8(JSON.stringify(value)) }));
const manifest = (name) => ({ name, version: VERSION, browser_specific_settings: { gecko: { id: ADDON_ID } } });

export const ZIPS = Object.fromEntries(VENDORS.map((vendor) => [vendor, zip('manifest.json', manifest(vendor))]));
export const SOURCE = zip('package.json', {});

// Bundled once, because compiling the tasks anew would be most of each run's time.
const RUNNER = buildSync({
  stdin: {
    resolveDir: ROOT,
    contents: `import { prepareRelease, release, sign } from './tools/release/index.ts';
      ({ release, sign }[process.argv[2]] ?? prepareRelease)(async () => undefined).catch((error) => {
        console.error(error);
        process.exit(1);
      });`,
  },
  ...{ bundle: true, splitting: true, format: 'esm', packages: 'external', platform: 'node' },
  ...{ outdir: ROOT, outExtension: { '.js': '.mjs' }, write: false },
}).outputFiles.map((file) => [path.basename(file.path), file.text]);

/** A tiny git project with a bare remote. `state` holds the remote, the stand-in programs and their logs. */
export class Checkout extends Project {
  state = new Project();
  stores = new Stores();

  async start() {
    await this.stores.start();
    this.state.write(PROGRAMS, 0o755).write({
      ...Object.fromEntries(RUNNER),
      ...Object.fromEntries(VENDORS.map((name) => [`dist/${name}/offramp-${VERSION}-${name}.zip`, ZIPS[name]])),
      [`dist/offramp-${VERSION}-source.zip`]: SOURCE,
      'dist/SHA256SUMS': 'sums',
      'dist/amo.json': { version: { license: 'MIT' } },
      commands: '',
      gitconfig: '[user]\nname = Test\nemail = test@example.invalid\n[init]\ndefaultBranch = main\n',
    });
    fs.symlinkSync(path.join(ROOT, 'node_modules'), this.state.path('node_modules'));
    this.write({
      ...Object.fromEntries(VENDORS.map((vendor) => [`vendor/${vendor}/manifest.json`, {}])),
      '.gitignore': 'dist/\nnode_modules\n',
      'package.json': { version: VERSION, type: 'module' },
      'package-lock.json': { version: VERSION, packages: { '': { version: VERSION } } },
    });
    this.git('init', '--bare', '--template=', this.state.path('origin'));
    this.git('init', '--template=');
    this.git('remote', 'add', 'origin', this.state.path('origin'));
    return this.push();
  }

  /** Nothing of the developer's own git setup, credentials or npm flags gets through. */
  get env() {
    return {
      ...Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined])),
      ...SECRETS,
      ...IDS,
      PATH: `${this.state.path('bin')}${path.delimiter}${process.env.PATH}`,
      STATE: this.state.folder,
      TMPDIR: this.state.folder,
      GIT_CONFIG_GLOBAL: this.state.path('gitconfig'),
      GIT_CONFIG_NOSYSTEM: '1',
      NODE_OPTIONS: `--import=${GUARD}`,
      OFFRAMP_STAND_IN: this.stores.address,
    };
  }

  git(...args) {
    return execFileSync('git', args, { cwd: this.folder, env: this.env, encoding: 'utf8', stdio: 'pipe' }).trim();
  }

  origin(...args) {
    return this.git('--git-dir', this.state.path('origin'), ...args);
  }

  push() {
    this.git('add', '.');
    this.git('commit', '--allow-empty', '--message', 'Change');
    this.git('push', 'origin', 'main');
    return this;
  }

  task(args, env) {
    return this.run(process.execPath, [this.state.path('stdin.mjs'), ...args], { ...this.env, ...env });
  }

  release(flags = [], env = {}) {
    return this.task(['release', ...flags], env);
  }

  /** Kills a release once the store has acted on `route`, and before it replies. */
  async interruptAt(route, flags) {
    const run = this.release(flags);
    this.stores.once(route, async (_, handle) => {
      await handle();
      await run.stop();
    });
    if ((await run.exitCode) !== null) throw new Error(`The release ended before ${route}:\n${run.output}`);
  }

  /** Makes a stand-in program fail, and returns the function that mends it. */
  breaks(name) {
    this.state.write({ [`fail-${name}`]: '' });
    return () => fs.rmSync(this.state.path(`fail-${name}`));
  }

  ran(prefix) {
    const lines = this.state.read('commands').split('\n');
    return lines.filter((line) => line.startsWith(prefix));
  }

  async remove() {
    await super.remove();
    this.stores.stop();
    await this.state.remove();
  }
}
