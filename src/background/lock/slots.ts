import * as v from 'valibot';
import { PendingSchema } from '../../core/changes/pending';
import { BreaksSchema } from '../../core/time/breaks';
import { enforced, slot } from '../storage/slot';

export const PENDING = enforced(slot('local', 'pending', v.array(PendingSchema), []));

export const BREAKS = enforced(slot('local', 'breaks', BreaksSchema, { running: [], taken: { day: '', count: 0 } }));

/** Apart from the settings, so that no export, restore point or sync holds it. */
export const PASSWORD = slot(
  'local',
  'password',
  v.nullable(v.object({ salt: v.string(), rounds: v.number(), hash: v.string() })),
  null,
);
/** Wrong guesses in a row, and when the next may be made. */
export const GUESSES = slot('local', 'guesses', v.object({ failures: v.number(), notBefore: v.number() }), {
  failures: 0,
  notBefore: 0,
});
/** The passage that was last handed out. */
export const PASSAGE = slot('session', 'passage', v.string(), '');
