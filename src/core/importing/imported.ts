import { Refusal, type Phrase } from '../phrases';
import type { Skipped } from '../rules/read-list';
import type { Group, Settings } from '../schema/settings';
import { defaultSettings, parseSettings } from '../settings/document';
import type { Backup } from './backup';
import type { Format } from './formats';

/** Something that was not carried over as it was. */
export interface Note extends Phrase {
  /** The groups that it concerns, unless it concerns the whole file. */
  groupIds?: string[];
  /** What a preview says in its place, if it names another blocker's keys. */
  inWords?: Phrase[];
}

export interface Imported {
  format: Format;
  settings: Settings;
  history?: Backup;
  skipped: Skipped[];
  /** How many of those each group lost, by its id. A list has one group, and leaves this out. */
  skippedIn?: Record<string, number>;
  notes: Note[];
}

/** A document of these groups alone, with the version that they need. */
export function settingsWith(groups: Group[]): Settings {
  return parseSettings({ ...defaultSettings(), groups });
}

export function noSitesIn([first]: Skipped[]): Refusal {
  return first
    ? new Refusal('importNoSitesBecause', first.line, first.text.slice(0, 60), first.reason)
    : new Refusal('importNoSites');
}
