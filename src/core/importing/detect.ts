import { bareLine } from './clean';
import { holdsSites, SITE_HEADING } from './lists/csv';
import { HEADER_LINE, splitHeader } from './lists/header';
import { BARE_EXPRESSION } from './lists/host-expression';
import { ADBLOCK_LINE, DNSMASQ_LINE, HOSTS_LINE } from './lists/lines';
import type { ListFormat } from './lists/read';
import { delimiterOf } from './lists/table';
import { UBLACKLIST_LINE } from './lists/ublacklist';

const SAMPLE_LENGTH = 200_000;
const SAMPLE_LINES = 200;
const LEECHBLOCK_LINE = /^(?:(?:setName|sites|times|limitMins|days|blockURL)\d+|numSets)\s*=/i;

/** A table has a heading over its sites, or other things beside them. Sites side by side are only a list. */
function isTable(lines: string[]): boolean {
  const delimiter = delimiterOf(lines.join('\n'));
  const rows = lines.map((line) =>
    line
      .slice(0, 2000)
      .replace(/\s#.*/, '')
      .split(delimiter)
      .map((cell) => cell.replaceAll('"', '').trim())
      .filter(Boolean),
  );
  const start = rows.findIndex((cells) => cells.some(holdsSites));
  if (start === -1) return false;
  if (rows.slice(0, start).some((cells) => cells.some((cell) => SITE_HEADING.test(cell)))) return true;
  const wide = rows.slice(start).filter((cells) => cells.length > 1);
  // A comma in an address is not a second column, unless every row has one.
  const isGrid = wide.length > 1 && wide.length === rows.length - start;
  const isAddress = (cells: string[]): boolean => delimiter === ',' && /^[^,/]*\/\S*$/.test(cells.join(','));
  const mixed = wide.filter((cells) => !cells.every(holdsSites) && (isGrid || !isAddress(cells)));
  if (start > 0 && wide.length > 0 && rows[start - 1]?.length === wide[0]?.length) return true;
  // One word after a comma is likelier a slip than a column.
  if (mixed.length === 1 && delimiter !== '\t') return false;
  return mixed.length * 2 > wide.length && mixed.length * 3 >= rows.length - start;
}

/** The format of text that is not JSON. Block Site's cannot be told from a list of domains. */
export function detectFormat(text: string): ListFormat | 'leechblock' {
  const { header, body } = splitHeader(text.slice(0, SAMPLE_LENGTH));
  const written = body
    .split('\n')
    .filter((line) => line.trim() && !/^\s*(?:#|!\s)/.test(line))
    .slice(0, SAMPLE_LINES);
  const lines = written.map(bareLine).filter(Boolean);
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length;
  if (count(LEECHBLOCK_LINE)) return 'leechblock';
  if (count(/^\[adblock/i)) return 'adblock';
  const votes = [
    ['hosts', count(HOSTS_LINE)],
    ['dnsmasq', count(DNSMASQ_LINE)],
    ['adblock', count(ADBLOCK_LINE)],
    ['ublacklist', count(UBLACKLIST_LINE) + (header ? count(/^(?:\/|https?:\/\/\S+\*)/) : 0)],
  ] as const;
  const [format, most] = votes.reduce((best, vote) => (vote[1] > best[1] ? vote : best));
  // In an Adblock list `!a.com` is a comment, so it does not count as a site here.
  const sites = lines.filter(
    (line) =>
      !line.startsWith('!') &&
      !HOSTS_LINE.test(line) &&
      !UBLACKLIST_LINE.test(line) &&
      !(header && line.includes('*')) &&
      holdsSites(line),
  ).length;
  if (most > 0 && most >= sites) return format;
  // The commas and bars of an expression divide no columns.
  const rows = written.filter(
    (line) =>
      !/^!?\/.+\//.test(bareLine(line)) &&
      !BARE_EXPRESSION.test(line) &&
      !HEADER_LINE.test(line) &&
      !UBLACKLIST_LINE.test(line),
  );
  return isTable(rows) ? 'csv' : 'domains';
}
