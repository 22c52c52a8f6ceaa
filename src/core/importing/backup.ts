import * as v from 'valibot';
import { SavedRecipeSchema } from '../recipes/box/saved-recipe';
import { RecordsSchema } from '../statistics/counts';
import { SavedLinksSchema } from '../tasks/saved-links';

/** What a backup holds beside the settings. One from before the recipe box has no `recipes`, and leaves the box alone. */
export const BackupSchema = v.object({
  records: RecordsSchema,
  saved: SavedLinksSchema,
  recipes: v.optional(v.array(SavedRecipeSchema)),
});
export type Backup = v.InferOutput<typeof BackupSchema>;
