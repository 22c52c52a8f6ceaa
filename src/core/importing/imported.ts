import type { Phrase } from '../phrases';
import type { SavedRecipe } from '../recipes/box/saved-recipe';
import type { Skipped } from '../rules/read-list';
import type { Group, Settings } from '../schema/settings';
import { defaultSettings, parseSettings } from '../settings/document';
import type { Records } from '../statistics/counts';
import type { SavedLink } from '../tasks/saved-links';
import type { Format } from './formats';

export interface Imported {
  format: Format;
  settings: Settings;
  /** A backup from before the recipe box has no `recipes`, and leaves the box alone. */
  history?: { records: Records; saved: SavedLink[]; recipes?: SavedRecipe[] };
  skipped: Skipped[];
  notes: Phrase[];
}

/** A document of these groups alone, with the version that they need. */
export function settingsWith(groups: Group[]): Settings {
  return parseSettings({ ...defaultSettings(), groups });
}
