import { phrase, Refusal } from '../../phrases';
import { isPlainDomain, isRule, parseRule } from '../../rules/parse';
import { hasStarBullets, readRules, ruleIn, withoutBullet, type Skipped } from '../../rules/read-list';
import { bareLine, withoutPasteMarks } from '../clean';
import { Collector } from '../collector';
import { detectFormat } from '../detect';
import { isMatchPattern } from '../match-pattern';
import { holdsSites, readCsv } from './csv';
import { splitHeader } from './header';
import { COMMENT_LINE, readDomainsLine } from './lines';
import { splitSites } from './split-sites';

export interface Reading {
  entries: string[];
  skipped: Skipped[];
  /** The text was a table, and only its sites were taken. */
  isTable?: boolean;
}

/** A person's own list keeps its order, its spelling and its comments. */
class OwnList extends Collector {
  readonly entries: string[] = [];

  override keep(rule: string): void {
    this.entries.push(rule);
  }

  protected override keepTidied(rule: string, written: string): void {
    this.keep(
      written !== rule && isRule(parseRule(written)) && readRules([written]).rules[0] === written ? written : rule,
    );
  }

  read(line: string): void {
    const text = bareLine(line);
    const item = withoutBullet(text, this.starIsBullet);
    if (/^!\s/.test(item) && holdsSites(item.slice(1))) this.skip(text, phrase('skipSpacedException'));
    else if (COMMENT_LINE.test(item))
      this.keep(item.startsWith('#') ? line.slice(line.indexOf('#')).trim() : item.replace(/^\S+/, '#'));
    else this.#readRules(text, splitSites(item).comment);
  }

  readTable(text: string): void {
    try {
      readCsv(text, this);
    } catch (error) {
      if (!(error instanceof Refusal && error.phrase.key === 'importOpenQuote')) throw error;
      this.line = Number(error.phrase.args[0]);
      this.skip(text.split('\n')[this.line - 1] ?? '', error.phrase);
    }
  }

  #readRules(text: string, comment: string): void {
    const before = this.entries.length;
    try {
      readDomainsLine(text, this);
    } catch (error) {
      if (!(error instanceof Refusal && error.phrase.key === 'importKeywordInList')) throw error;
      this.entries.length = before;
      this.skip(text, phrase('skipKeywordInList'));
    }
    const last = this.entries.length > before ? this.entries.at(-1) : undefined;
    if (!comment || last?.includes(comment)) return;
    // An expression takes a whole entry.
    if (last && !/^!?\//.test(last)) this.entries[this.entries.length - 1] = `${last} ${comment}`;
    else this.keep(comment);
  }
}

/**
 * Reads a box of sites as an import reads a list of them. A line that is one of the `stored` entries is not read again,
 * so that saving never changes what an untouched rule means.
 */
export function readTypedSites(typed: string, stored: readonly string[] = []): Reading {
  const known = new Set(stored);
  const lines = splitHeader(withoutPasteMarks(typed)).body.split('\n');
  const fresh = lines.map((line) => (known.has(line.trim()) ? '' : line)).join('\n');
  const list = new OwnList();
  const isTable = detectFormat(fresh) === 'csv';
  list.starIsBullet = hasStarBullets(fresh);
  for (const line of lines.map((it) => it.trim())) {
    list.line++;
    if (known.has(line) || (!isTable && isPlainDomain(line) && !line.startsWith('-'))) list.keep(line);
    else if (!isTable) list.read(line);
  }
  if (isTable) list.readTable(fresh);
  return { entries: [...new Set(list.entries)], skipped: list.skipped, isTable };
}

/**
 * Reads the lines of a policy, or of a box that takes no expressions. Offramp's own syntax comes first where the two
 * differ: `*://a.com/*` includes subdomains, and `10.0.0.1 a.com` is two rules.
 */
export function readSiteLines(items: readonly string[]): Reading {
  const list = new OwnList();
  list.starIsBullet = items.some(hasStarBullets);
  for (const line of items.flatMap((item) => item.split(/\r?\n|\r/))) {
    const [entries, skipped] = [list.entries.length, list.skipped.length];
    list.line++;
    if (isPlainDomain(line) && !line.startsWith('-')) list.keep(line);
    else list.read(line);
    if (list.skipped.length === skipped && !line.split(/[\s,!]+/).some(isMatchPattern)) continue;
    const own = readRules([line]);
    if (own.skipped.length || own.rules.some((rule) => /^[*.]+$/.test(ruleIn(rule)))) continue;
    list.entries.splice(entries, Infinity, ...own.rules);
    list.skipped.length = skipped;
  }
  return { entries: [...new Set(list.entries)], skipped: list.skipped };
}

/** The rules alone, for a list that holds no comments. */
export function withoutComments<T extends Reading>(reading: T): T {
  return { ...reading, entries: [...new Set(reading.entries.map(ruleIn))].filter(Boolean) };
}

/** The entries, or a refusal for the first thing that could not be read. */
export function entriesOf({ entries, skipped: [bad] }: Reading): string[] {
  if (bad) throw new Refusal('ruleRefused', bad.text, bad.reason);
  return entries;
}
