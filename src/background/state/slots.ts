import * as v from 'valibot';
import { PendingSchema } from '../../core/changes/pending';
import { fingerprint } from '../../core/fingerprint';
import { GroupSchema, Lines, type Settings } from '../../core/schema/settings';
import { defaultSettings, parseSettings } from '../../core/settings/document';
import { SavedLinksSchema } from '../../core/tasks/saved-links';
import { BreaksSchema } from '../../core/time/breaks';
import { emptyLedger, LedgerSchema, PassesSchema } from '../../core/time/usage';
import { slot, type Slot } from '../storage/slot';

/* What more than one feature reads. A slot that a single feature needs is declared in that feature. */

export const SETTINGS: Slot<Settings> = {
  area: 'local',
  key: 'settings',
  parse: parseSettings,
  empty: defaultSettings,
  hasLists: true,
  isEnforced: true,
};

/** Counts changes, so that a page can tell that there was one without reading the settings. */
export const REVISION = slot('session', 'revision', v.number(), 0);

export const PENDING = slot('local', 'pending', v.array(PendingSchema), [], { hasLists: true, isEnforced: true });

/** Apart from the settings, so that no export, restore point or sync holds it. */
export const PASSWORD = slot(
  'local',
  'password',
  v.nullable(v.object({ salt: v.string(), rounds: v.number(), hash: v.string() })),
  null,
);

/** The last policy that the browser handed over. */
export const MANAGED = slot(
  'local',
  'managed',
  v.object({ groups: v.array(GroupSchema), error: v.nullable(v.string()) }),
  { groups: [], error: null },
  { hasLists: true, isEnforced: true, canWait: true },
);

/** Time used, passes taken and focus. */
export const USAGE = slot('local', 'ledger', LedgerSchema, emptyLedger(), { isEnforced: true, canWait: true });

/** Passes name sites, and may come from a private window, so they never reach the disk. */
export const PASSES = slot('session', 'passes', PassesSchema, [], { isEnforced: true });

export const BREAKS = slot(
  'local',
  'breaks',
  BreaksSchema,
  { running: [], taken: { day: '', count: 0 } },
  { isEnforced: true, canWait: true },
);

/** A subscription's last good copy. */
export function copySlot(url: string): Slot<string[]> {
  return slot('local', `list:${fingerprint(url)}`, Lines, [], { hasLists: true, isEnforced: true });
}

export const SAVED = slot('local', 'saved', SavedLinksSchema, []);

export const RECENT = slot('local', 'recent', v.array(v.string()), [], { canWait: true });
