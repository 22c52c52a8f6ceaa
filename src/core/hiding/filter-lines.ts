import { Refusal } from '../phrases';
import type { Skipped } from '../rules/read-list';
import { checkRule } from '../rules/single-rule';
import type { Settings } from '../schema/settings';
import { storedSelector, writtenSelector } from '../schema/shadow-selector';
import { checkSelector } from './check-selector';

type Custom = Settings['hide']['custom'];

const MAX_LINES = 1000;

/** `site##selector`, as ad blockers write it. A part that is hidden on some pages only keeps its path, which they ignore. */
export function filterLinesOf(custom: Custom): string {
  return custom.map(({ rule, selector }) => `${rule === '*' ? '' : rule}##${writtenSelector(selector)}\n`).join('');
}

function partsIn(line: string): Custom {
  const [, sites, selector = ''] = /^([^#]*)##(?![+^])(.+)$/.exec(line) ?? [];
  // Without its `~site`, a line would hide more than it did.
  if (sites === undefined || /(?:^|,)\s*~/.test(sites)) throw new Refusal('filterLineOther');
  const rules = sites.includes('/') ? [sites] : sites.split(',').map((site) => site.trim() || '*');
  for (const rule of rules) checkRule(rule, false);
  checkSelector(storedSelector(selector));
  return rules.map((rule) => ({ rule, selector: storedSelector(selector), feed: false }));
}

export function readFilterLines(text: string): { parts: Custom; skipped: Skipped[] } {
  const parts: Custom = [];
  const skipped: Skipped[] = [];
  for (const [index, line] of text
    .split(/\r\n?|\n/)
    .map((it) => it.trim())
    .entries()) {
    if (/^(?:$|!|\[Adblock|# )/i.test(line)) continue;
    try {
      parts.push(...partsIn(line));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      skipped.push({ line: index + 1, text: line, reason: error.phrase });
    }
  }
  if (parts.length > MAX_LINES) throw new Refusal('filterLinesTooMany', MAX_LINES);
  return { parts, skipped };
}
