import type { Settings } from '../schema/settings';
import type { Imported } from './imported';
import { MAX_IMPORT_BYTES } from './size';

function fits(text: string): boolean {
  const limit = MAX_IMPORT_BYTES;
  return text.length * 3 <= limit || (text.length <= limit && new TextEncoder().encode(text).length <= limit);
}

/** JSON for people to read. Indentation, and then line breaks, give way when the file could not be imported again. */
export function documentText(document: object): string {
  const indented = `${JSON.stringify(document, null, 2)}\n`;
  if (fits(indented)) return indented;
  const flush = indented.replace(/\n +/g, '\n');
  return fits(flush) ? flush : `${JSON.stringify(document)}\n`;
}

export function exportText(settings: Settings, history?: Imported['history']): string {
  if (!history) return documentText(settings);
  const { records: stats, saved, recipes } = history;
  return documentText({ ...settings, backup: { stats, saved, recipes } });
}
