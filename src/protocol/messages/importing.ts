import * as v from 'valibot';
import type { Group } from '../../core/schema/settings';
import { KEYS } from './lock';
import { UNDOING } from './removed';
import type { Changed } from './settings';

export const importingRequests = {
  'settings.import': v.object({
    text: v.string(),
    mode: v.picklist(['replace', 'merge']),
    format: v.nullish(v.string()),
    preview: v.nullish(v.boolean()),
    ...UNDOING,
    ...KEYS,
  }),
  'settings.export': v.object({ withHistory: v.boolean() }),
};

export interface ImportingValues {
  'settings.import': ImportReport;
  'settings.export': string;
}

export interface ImportReport extends Changed {
  format: string;
  skipped: { line: number; text: string; reason: string }[];
  notes: string[];
  /** With only their first rules. */
  groups: (Group & { ruleCount: number })[];
  lockMinutes: number;
  hasHistory: boolean;
}
