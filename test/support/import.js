import { readFileSync } from 'node:fs';

export const sample = (name) => readFileSync(new URL(`../fixtures/import/${name}`, import.meta.url), 'utf8');

/** Each sample's format. */
export const SAMPLES = {
  'offramp.json': 'offramp',
  'leechblock.txt': 'leechblock',
  'leechblock.json': 'leechblock',
  'hosts.txt': 'hosts',
  'domains.txt': 'domains',
  'adblock.txt': 'adblock',
  'dnsmasq.conf': 'dnsmasq',
  'sheet.csv': 'csv',
  'ublacklist.txt': 'ublacklist',
  'leechblock-narrowed.txt': 'leechblock',
  'blocksite.json': 'blocksite',
  'blocktube.json': 'blocktube',
  'blocksite.txt': 'blocksite',
};

const eachLine = (change) => (text) => Buffer.from(text.replace(/^.+$/gm, change));

export const SAVED_AS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 with a mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16 big-endian': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank rows': eachLine((line) => `\n${line} \n`),
};

/** Ways that make sense only for a list. */
export const LIST_SAVED_AS = {
  'upper case': eachLine((line) => (/Title|^name:|^\//.test(line) ? line : line.toUpperCase())),
  'a title line': (text) => Buffer.from(`My blocked sites, January\n${text}`),
  commas: eachLine((line) => (line.includes('Title') ? line : `${line},`)),
  quotes: eachLine((line) => (line.includes('Title') || line.includes(',') ? line : `"${line}"`)),
};
