import type { Skipped } from '../rules/list';
import type { SavedLink } from '../saved';
import type { Settings } from '../settings/schema';
import type { Records } from '../stats/counts';
import type { Phrase } from '../text';
import type { Format } from './formats';

export interface Imported {
  format: Format;
  settings: Settings;
  history?: { records: Records; saved: SavedLink[] };
  skipped: Skipped[];
  notes: Phrase[];
}
