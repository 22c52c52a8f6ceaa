import { phrase } from '../../phrases';
import { isPlainDomain } from '../../rules/parse';
import { withoutBullet } from '../../rules/read-list';
import { bareLine } from '../clean';
import type { Collector } from '../collector';
import { endsLikeSite, splitHost, tidyRule } from '../spelling';
import { splitSites } from './split-sites';
import { delimiterOf, firstRows, rowsOf, type Row } from './table';

const SAMPLE_ROWS = 200;
const MAX_COLUMNS = 100;

export const SITE_HEADING =
  /^(?:blocked[ _-]?)?(?:web[ _-]?)?(?:site|url|domain|host|address|link|rule)(?:[ _-]?(?:name|url))?(?:e?s)?$/i;

function wordsOf(cell: string): string[] {
  return splitSites(withoutBullet(bareLine(cell))).words;
}

export function holdsSites(cell: string): boolean {
  const words = wordsOf(cell.slice(0, 5000));
  const isSite = (word: string): boolean => {
    const rule = tidyRule(word);
    if (typeof rule !== 'string') return false;
    const host = splitHost(rule)[0].replace(/^!|:\d+$/g, '');
    return endsLikeSite(host) || /\*[\p{L}.]|\p{L}\*/u.test(host);
  };
  return words.length > 0 && words.every(isSite);
}

/** The columns whose heading says so, or else all that hold mostly sites. Notes and referrers stay out. */
function siteColumns(rows: Row[]): { columns: number[]; heading: Row | undefined } {
  const marks = rows.map(({ cells }) => cells.slice(0, MAX_COLUMNS).map(holdsSites));
  const start = marks.findIndex((row) => row.includes(true));
  const above = rows.slice(0, Math.max(0, start));
  const scores = Array.from({ length: MAX_COLUMNS }, (_, column) => ({
    column,
    sites: marks.filter((row) => row[column]).length,
    filled: rows.slice(start).filter(({ cells }) => cells[column]).length,
  })).filter(({ sites }) => sites > 0);
  const heading = above.findLast(({ cells }) => cells.some((cell) => SITE_HEADING.test(cell))) ?? above.at(-1);
  const most = Math.max(...scores.map(({ sites }) => sites));
  const named = scores.filter(({ column }) => SITE_HEADING.test(heading?.cells[column] ?? ''));
  const full = scores.filter(({ sites, filled }) => sites === most || (sites * 2 > filled && sites * 2 > most));
  const columns = (named.length ? named : full).map(({ column }) => column);
  return { columns: columns.length ? columns : [0], heading };
}

export function readCsv(text: string, into: Collector): void {
  const delimiter = delimiterOf(text);
  const { columns, heading } = siteColumns(firstRows(text, delimiter, SAMPLE_ROWS));
  for (const { line, cells } of rowsOf(text, delimiter)) {
    if (line === heading?.line) continue;
    into.line = line;
    const chosen = columns.map((column) => cells[column] ?? '').filter(Boolean);
    if (line < (heading?.line ?? 0)) into.skip(bareLine(cells.join(delimiter)), phrase('skipText'));
    else if (!chosen.length) into.skip(cells.join(delimiter), phrase('skipNoSiteCell'));
    else for (const cell of chosen) readCell(cell, into);
  }
}

function readCell(cell: string, into: Collector): void {
  const words = isPlainDomain(cell) ? [cell] : wordsOf(cell);
  // In a spreadsheet a lone star is a mark, not the rule for every site.
  if (/^[*\s]+$/.test(cell) || (words.length > 1 && !holdsSites(words[0] ?? ''))) into.skip(cell, phrase('skipText'));
  else for (const word of words) into.add(word);
}
