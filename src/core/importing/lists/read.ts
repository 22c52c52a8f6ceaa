import { fingerprint } from '../../fingerprint';
import { phrase } from '../../phrases';
import { isPlainDomain } from '../../rules/parse';
import { hasStarBullets } from '../../rules/read-list';
import { newGroup } from '../../settings/document';
import { bareLine } from '../clean';
import { Collector } from '../collector';
import { withoutSubdomainsFreed } from '../exceptions';
import { noSitesIn, settingsWith, type Imported } from '../imported';
import { readBlockSiteLine } from './blocksite';
import { readCsv } from './csv';
import { notesOn } from './doubts';
import { splitHeader } from './header';
import {
  readAdblockLine,
  readDnsmasqLine,
  readDomainsLine,
  readHostsLine,
  readUblacklistLine,
  type LineReader,
} from './lines';

const READERS = {
  hosts: readHostsLine,
  domains: readDomainsLine,
  adblock: readAdblockLine,
  dnsmasq: readDnsmasqLine,
  blocksite: readBlockSiteLine,
  ublacklist: readUblacklistLine,
};
export type ListFormat = keyof typeof READERS | 'csv';

/** What surrounds the name on nearly every line of a long list. Such a line needs no reader. */
const USUAL_LINE: Partial<Record<ListFormat, RegExp>> = {
  hosts: /^(?:0\.0\.0\.0|127\.0\.0\.1)[ \t](?!localhost)(.*)$/,
  adblock: /^\|\|(.*)\^$/,
  dnsmasq: /^(?:(?:server|local|address)=\/([^/]*)\/|address=\/([^/]*)\/(?:0\.0\.0\.0|#))$/,
};
const PLAIN_ADDRESS = /^(?:https?:\/\/|www\.)[\w.-]+$|^https?:\/\/[\w.-]+\/$/;

function readLines(text: string, usual: RegExp | undefined, read: LineReader, into: Collector): void {
  for (let at = 0; at < text.length;) {
    const end = text.indexOf('\n', at);
    const line = text.slice(at, end === -1 ? undefined : end);
    at += line.length + 1;
    into.line++;
    if (!line) continue;
    const match = usual?.exec(line);
    const name = usual ? (match?.[1] ?? match?.[2] ?? '') : line;
    // A hyphen may be a bullet.
    if (isPlainDomain(name) && !line.startsWith('-')) into.keep(name);
    else if (read !== readBlockSiteLine && PLAIN_ADDRESS.test(name)) into.add(name);
    else if (line.trim()) read(bareLine(line) || '#', into);
  }
}

/** A published list names itself in its header or a comment. Any other is known by its first sites. */
function nameOf(text: string, header: string, rules: string[]): string {
  const named =
    /^\s*name:[ \t]*["']?([^\n"]*[^\s"'])/im.exec(header.replace(/.+/g, bareLine)) ??
    /^[#!] ?Title:(.+)$/im.exec(text.slice(0, 4096));
  const title = named?.[1]?.trim();
  return (title ?? `${rules.slice(0, 2).join(', ')}${rules.length > 2 ? ', …' : ''}`).slice(0, 80);
}

export function readList(text: string, format: ListFormat): Imported {
  const into = new Collector();
  const { header, body } = splitHeader(text);
  into.starIsBullet = hasStarBullets(body);
  if (format === 'csv') readCsv(body, into);
  else readLines(body, USUAL_LINE[format], READERS[format], into);
  const { skipped, notes, lostException } = into;
  if (!into.rules.size) throw noSitesIn(skipped);
  const rules = format === 'blocksite' ? withoutSubdomainsFreed([...into.rules]) : [...into.rules];
  if (format === 'blocksite') notes.push(phrase('noteBlockSite'));
  notes.push(...notesOn(into.doubts));
  const name = nameOf(text, header, rules);
  if (lostException) notes.push(phrase('noteOffException', name, lostException));
  const group = newGroup({ id: `list-${fingerprint(rules.join('\n'))}`, name, enabled: !lostException, rules });
  return { format, settings: settingsWith([group]), skipped, notes };
}
