import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';

export const dumpFileOf = (commit) => `test/fixtures/storage/${commit}.json.gz`;

/** What a release stored, and what it answered then, as `take-dump.js` wrote it. */
export const dumpOf = (commit) => JSON.parse(gunzipSync(fs.readFileSync(dumpFileOf(commit))));

/** The change that waits in each dump removes the group `news`, and 5,000 rules from the middle of the group `long`. */
export function afterWait(settings) {
  const groups = settings.groups
    .filter(({ id }) => id !== 'news')
    .map((group) => (group.id === 'long' ? { ...group, rules: group.rules.toSpliced(10_000, 5000) } : group));
  return { ...settings, groups };
}
