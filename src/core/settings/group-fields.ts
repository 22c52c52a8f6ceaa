import type { Group } from '../schema/settings';

export interface GroupField {
  /** The paths inside the field that sync merges as sets of strings. `''` is the field itself. */
  sets: readonly string[];
}

const BOTH_WAYS = ['block', 'allow'];

/** A field that is added to `GroupSchema` does not compile until it has its row here. */
export const GROUP_FIELDS: Record<keyof Group, GroupField> = {
  id: { sets: [] },
  name: { sets: [] },
  enabled: { sets: [] },
  rules: { sets: [''] },
  schedule: { sets: [] },
  freeTime: { sets: [] },
  budget: { sets: [] },
  sitting: { sets: [] },
  action: { sets: [] },
  redirectTo: { sets: [] },
  pause: { sets: [] },
  message: { sets: [] },
  embeds: { sets: [] },
  lists: { sets: [''] },
  words: { sets: BOTH_WAYS },
  channels: { sets: BOTH_WAYS },
  referrers: { sets: BOTH_WAYS },
  windows: { sets: [] },
  breakable: { sets: [] },
  strict: { sets: [] },
  countdown: { sets: [] },
};
