import { createRequire } from 'node:module';
import type { BrowserName, CompatStatement, Identifier } from '@mdn/browser-compat-data';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as Identifier;

/** The record at a dotted path in @mdn/browser-compat-data. */
export function lookUp(feature: string): CompatStatement | undefined {
  const child = (node: Identifier | undefined, key: string): Identifier | undefined =>
    node && Object.hasOwn(node, key) ? node[key] : undefined;
  return feature.split('.').reduce(child, data)?.__compat;
}

function isAtMost(left: string, right: string): boolean {
  return left.replace('≤', '').localeCompare(right, 'en', { numeric: true }) <= 0;
}

/** Why a browser cannot be relied on for a feature from `minimum` onward. Partial support counts as support. */
export function shortfall(feature: string, browser: string, minimum: string): string | undefined {
  const statements = lookUp(feature)?.support[browser as BrowserName];
  if (!statements) return undefined;
  const usable = [statements].flat().filter(({ flags, prefix }) => !flags && !prefix);
  const added = usable.flatMap(({ version_added }) =>
    version_added && version_added !== 'preview' ? version_added : [],
  );
  const remains = usable.some(({ version_added, version_removed }) => version_added && !version_removed);
  const [first] = added.sort((left, right) => (isAtMost(left, right) ? -1 : 1));
  if (!first || !remains) return `is not supported by ${browser}`;
  return isAtMost(first, minimum) ? undefined : `needs ${browser} ${first}, and the minimum is ${minimum}`;
}
