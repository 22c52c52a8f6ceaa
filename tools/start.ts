import type { Build } from './build';
import { findBrowser } from './find-browser';
import { openBrowser } from './run';
import { buildFolder } from './vendors';

/** Builds everything and opens whichever browser is already here, or Chromium if there is none. */
export async function start(build: Build, vendors: string[]): Promise<void> {
  await build(vendors);
  console.log(`
Offramp is built. To load it in your own browser:
  Chrome   open chrome://extensions, turn on Developer mode, press "Load unpacked" and choose
           ${buildFolder('chrome')}
  Firefox  open about:debugging#/runtime/this-firefox, press "Load Temporary Add-on" and choose manifest.json in
           ${buildFolder('firefox')}
`);
  if (hasDisplay())
    await openBrowser(build, !findBrowser('chromium') && findBrowser('firefox') ? 'firefox' : 'chromium');
  else console.log('There is no display, so no browser was opened.');
}

function hasDisplay(): boolean {
  const { platform, env } = process;
  return platform === 'darwin' || platform === 'win32' || Boolean(env.DISPLAY) || Boolean(env.WAYLAND_DISPLAY);
}
