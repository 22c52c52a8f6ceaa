import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { ensureBrowser } from './browsers';
import type { Build } from './build';
import { isRoot, type BrowserName } from './find-browser';
import { buildFolder } from './vendors';
import { onSave, reporting } from './watch';

const VENDORS = { chromium: 'chrome', firefox: 'firefox' };

/** Builds for a browser, then opens it. */
export async function runBrowser(build: Build, name: BrowserName): Promise<void> {
  await build([VENDORS[name]]);
  await openBrowser(build, name);
}

/** Opens a browser with the current build, and reloads it after every save until the browser is closed. */
export async function openBrowser(build: Build, name: BrowserName): Promise<void> {
  const vendor = VENDORS[name];
  const options = await launchOptions(name);
  const { default: webExt } = await import('web-ext');
  leaveTaskDomain();
  const runner = await webExt.cmd.run(
    { ...options, sourceDir: buildFolder(vendor) },
    // web-ext's own watcher would reload a half-written folder.
    { reloadStrategy: () => undefined },
  );
  const closed = new Promise<void>((resolve) => {
    runner.registerCleanup(resolve);
  });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    // The launchers' own listeners exit at once, which gulp reports as a task that forgot to finish.
    process.removeAllListeners(signal).once(signal, () => void runner.exit());
  }

  async function reload(): Promise<void> {
    await runner.reloadAllExtensions();
    console.log(); // web-ext leaves its line unfinished.
  }
  // In a kept profile, Chromium starts the service worker that it cached in the last run.
  if (name === 'chromium' && options.keepProfileChanges) await reload();

  const watcher = await onSave(reporting(() => build([vendor]).then(reload)));
  console.log('Offramp is installed, and reloads when you save. Close the browser to stop.');
  await closed;
  watcher.close();
}

async function launchOptions(name: BrowserName): Promise<Record<string, unknown>> {
  const executable = await ensureBrowser(name);
  const args = process.env.OFFRAMP_BROWSER_ARGS?.match(/\S+/g) ?? [];
  const profile = process.env.OFFRAMP_PROFILE ? path.resolve(process.env.OFFRAMP_PROFILE, name) : undefined;
  if (profile) await mkdir(profile, { recursive: true });
  const keepProfileChanges = profile !== undefined;

  if (name === 'firefox') {
    return { target: ['firefox-desktop'], firefox: executable, firefoxProfile: profile, keepProfileChanges, args };
  }
  return {
    target: ['chromium'],
    chromiumBinary: executable,
    chromiumProfile: profile,
    keepProfileChanges,
    // Chromium refuses to start as root with its sandbox on.
    args: isRoot() ? [...args, '--no-sandbox'] : args,
  };
}

/** gulp's error domain would fail the task on the refused connections that web-ext retries while Firefox starts. */
function leaveTaskDomain(): void {
  (process as { domain?: { exit(): void } | null }).domain?.exit();
}
