import type { Phrase } from '../phrases';
import type { Skipped } from '../rules/read-list';
import type { Group, Settings } from '../schema/settings';
import { defaultSettings, parseSettings } from '../settings/document';
import type { Backup } from './backup';
import type { Format } from './formats';

export interface Imported {
  format: Format;
  settings: Settings;
  history?: Backup;
  skipped: Skipped[];
  notes: Phrase[];
}

/** A document of these groups alone, with the version that they need. */
export function settingsWith(groups: Group[]): Settings {
  return parseSettings({ ...defaultSettings(), groups });
}
