import * as v from 'valibot';
import type { Settings } from '../../core/schema/settings';
import { defaultSettings, parseSettings } from '../../core/settings/document';
import type { ListSlot } from '../lookup/slots';
import { slot, type Slot } from '../storage/slot';

export const SETTINGS: ListSlot<Settings> = {
  area: 'local',
  key: 'settings',
  parse: parseSettings,
  empty: defaultSettings,
  isEnforced: true,
  listsIn: ({ groups }) => groups.map(({ rules }) => rules),
  withLists: (settings, lists) => ({
    ...settings,
    groups: settings.groups.map((group, n) => ({ ...group, rules: lists[n] ?? [] })),
  }),
};

export const FIRST_RUN = slot('local', 'firstRun', v.number(), 0);

/** Newest first. */
export const RESTORE_POINTS = slot(
  'local',
  'restorePoints',
  v.array(
    v.object({
      id: v.number(),
      at: v.number(),
      groupCount: v.number(),
      ruleCount: v.number(),
      lockMinutes: v.number(),
    }),
  ),
  [],
);

export function restoreSlot(place: number): Slot<Settings | null> {
  return { area: 'local', key: `restore:${place}`, parse: parseSettings, empty: () => null, isCold: true };
}

/** Counts changes, so that a page can tell that there was one without reading the settings. */
export const REVISION = slot('session', 'revision', v.number(), 0);
