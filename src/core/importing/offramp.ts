import * as v from 'valibot';
import { badEntriesIn } from '../changes/check';
import { shaped } from '../check-shape';
import { SavedRecipeSchema } from '../recipes/box/saved-recipe';
import { readRules } from '../rules/read-list';
import { checkLimits, parseSettings } from '../settings/document';
import { RecordsSchema } from '../statistics/counts';
import { SavedLinksSchema } from '../tasks/saved-links';
import type { Imported } from './imported';

const FileSchema = v.object({
  backup: v.nullish(
    v.object({
      stats: v.nullish(RecordsSchema, []),
      saved: v.nullish(SavedLinksSchema, []),
      recipes: v.nullish(v.array(SavedRecipeSchema)),
    }),
  ),
});

export function readOfframp({ backup: kept, ...document }: Record<string, unknown>): Imported {
  const parsed = parseSettings(document);
  const { backup } = shaped(FileSchema, { backup: kept });
  const read = parsed.groups.map((group) => ({ group, ...readRules(group.rules) }));
  checkLimits(read);
  const settings = { ...parsed, groups: read.map(({ group, rules }) => ({ ...group, rules })) };
  // Sync can store a clash, so an export may hold one. Whoever stores the settings decides about that.
  for (const { refusal } of badEntriesIn(settings)) throw refusal;
  const skipped = read.flatMap((it) => it.skipped);
  return {
    format: 'offramp',
    settings,
    ...(backup && {
      history: { records: backup.stats, saved: backup.saved, ...(backup.recipes && { recipes: backup.recipes }) },
    }),
    skipped,
    ...(skipped.length > 0 && { skippedIn: Object.fromEntries(read.map((it) => [it.group.id, it.skipped.length])) }),
    notes: [],
  };
}
