import type { App } from './app';
import { WELCOMED } from './storage/slots';

/** Once only: Chromium also reports an installation to the background of private windows, when that first starts. */
export async function welcome({ platform, store }: App): Promise<void> {
  if (await store.read(WELCOMED)) return;
  await store.update(WELCOMED, () => true);
  await platform.tabs.open(platform.url('options.html#welcome'));
}
