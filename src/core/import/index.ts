import { MAX_IMPORT_MIB } from '../limits';
import { readRules, type Skipped } from '../rules/list';
import { checkLimits, parseSettings } from '../settings/document';
import type { Settings } from '../settings/schema';
import { Refusal, type Phrase } from '../text';
import type { Imported as Whole } from './imported';

export interface Imported {
  history?: Whole['history'];
  format: string;
  settings: Settings;
  skipped: Skipped[];
  notes: Phrase[];
}

export function readImport(text: string, _format?: string | null): Imported {
  if (text.length > MAX_IMPORT_MIB * 2 ** 20) throw new Refusal('importTooLarge', MAX_IMPORT_MIB);
  let document: unknown;
  try {
    document = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw new Refusal('importNotJson');
  }
  const settings = parseSettings(document);
  const read = settings.groups.map((group) => ({ group, ...readRules(group.rules) }));
  checkLimits(read);
  return {
    format: 'offramp',
    settings: { ...settings, groups: read.map(({ group, rules }) => ({ ...group, rules })) },
    skipped: read.flatMap(({ skipped }) => skipped),
    notes: [],
  };
}
