import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);
/** The system's own, which is the one that sees its packages. */
const PYTHON = process.env.OFFRAMP_TEST_PYTHON ?? '/usr/bin/python3';

export const BLOCKED = 'The URL was blocked by a content blocker';

export async function requireWebKit() {
  await run('xvfb-run', ['-a', PYTHON, '-c', 'import gi; gi.require_version("WebKit2", "4.1")']).catch((cause) => {
    const install = 'sudo apt-get install gir1.2-webkit2-4.1 python3-gi xvfb xauth';
    throw new Error(`These tests need WebKitGTK 2.50 or later. On Debian or Ubuntu: ${install}`, { cause });
  });
}

/**
 * For each list of content `rules`, the `actions` that survive compiling, and the `ends` of its `urls`: where each load
 * ended, or why it failed. Throws if WebKit cannot compile a list.
 */
export async function runInWebKit(lists, web) {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'offramp-webkit-'));
  try {
    const running = run('xvfb-run', ['-a', PYTHON, path.join(import.meta.dirname, 'load.py')]);
    running.child.stdin.end(JSON.stringify({ lists, proxy: `http://127.0.0.1:${web.port}`, folder }));
    const { error, results } = JSON.parse((await running).stdout);
    if (error) throw new Error(error);
    return results;
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

export async function loadInWebKit(rules, urls, web) {
  const [result] = await runInWebKit([{ rules, urls }], web);
  return result;
}
