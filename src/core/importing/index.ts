import { isRecord } from '../is-record';
import { phrase, Refusal } from '../phrases';
import { readBlockSiteExport } from './blocksite-export';
import { readBlockTube } from './blocktube';
import { cleanText } from './clean';
import { detectFormat } from './detect';
import { FORMATS, type Format } from './formats';
import type { Imported } from './imported';
import { looksLikeJson, readJson } from './json';
import { optionsInJson, optionsInText } from './leechblock/options';
import { checkWhole, readLeechBlock } from './leechblock/read';
import { notesOnRules } from './lists/doubts';
import { readList } from './lists/read';
import { readOfframp } from './offramp';
import { damageIn } from './place';

export type { Imported };

const FEW_SKIPPED = 5;

function formatNamed(name: string): Format {
  const format = FORMATS.find((known) => known === name);
  if (!format) throw new Refusal('importUnknownFormat', name.slice(0, 60), FORMATS.join(', '));
  return format;
}

type JsonReader = (json: Record<string, unknown>, text: string) => Imported;

const JSON_READERS: Partial<Record<Format, JsonReader>> = {
  offramp: readOfframp,
  leechblock: (json, text) => readLeechBlock(optionsInJson(json, text)),
  blocksite: readBlockSiteExport,
  blocktube: readBlockTube,
};

function formatOfJson(json: Record<string, unknown>): Format | null {
  if (json.format === 'offramp' || 'groups' in json) return 'offramp';
  if (Object.keys(json).some((key) => /^(?:sites|setName)\d+$/i.test(key))) return 'leechblock';
  if (isRecord(json.filterData)) return 'blocktube';
  return Array.isArray(json.blocked) ? 'blocksite' : null;
}

function fromJson(text: string, named: Format | null): Imported {
  const json = readJson(text);
  if (!isRecord(json)) throw new Refusal('importOtherJson');
  const format = named ?? formatOfJson(json);
  const read = format && JSON_READERS[format];
  if (!read) throw new Refusal('importOtherJson');
  return read(json, text);
}

function fromLines(text: string, format: Format): Imported {
  if (format === 'offramp') throw new Refusal('importNotOfframp');
  if (format === 'blocktube') throw new Refusal('importNotFormat', phrase('formatBlocktube'));
  if (format !== 'leechblock') return readList(text, format);
  const options = optionsInText(text);
  return readLeechBlock(options, [...damageIn(text), ...checkWhole(options, text)]);
}

/** Any prose or program holds a few things that look like sites. */
function isMostlyOtherText({ format, settings, skipped }: Imported): boolean {
  const rules = settings.groups[0]?.rules.length ?? 0;
  const lines = new Set(skipped.map(({ line }) => line)).size;
  return format === 'domains' && lines > FEW_SKIPPED && lines > rules * 2;
}

function readAnyFormat(input: string, formatName?: string | null): Imported {
  const format = formatName ? formatNamed(formatName) : null;
  const text = cleanText(input);
  if (looksLikeJson(text) && (!format || format in JSON_READERS)) {
    const imported = fromJson(text.trimEnd(), format);
    return { ...imported, notes: [...damageIn(text), ...imported.notes] };
  }
  const imported = fromLines(text, format ?? detectFormat(text));
  if (!format && isMostlyOtherText(imported)) throw new Refusal('importUnrecognised');
  return imported;
}

/** Reads settings in the named format, or in the one that the text appears to have. Throws a `Refusal` or `EngineNeeded`. */
export function readImport(input: string, formatName?: string | null): Imported {
  const imported = readAnyFormat(input, formatName);
  // A person's own export comes back as it was, and the editor points out its doubtful rules.
  if (imported.format === 'offramp') return imported;
  return { ...imported, notes: [...imported.notes, ...notesOnRules(imported.settings.groups)] };
}
