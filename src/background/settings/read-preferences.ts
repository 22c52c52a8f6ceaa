import type { Preferences } from '../../core/schema/settings';
import type { App } from '../app';
import { readAbout } from '../lookup/read-about';
import { SETTINGS } from './slots';

/** A waking worker has these without reading the groups' long lists. */
export function readPreferences({ store }: App): Promise<Preferences> {
  return readAbout(store, SETTINGS, []);
}
