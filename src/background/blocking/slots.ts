import * as v from 'valibot';
import { GroupSchema } from '../../core/schema/settings';
import { enforced, slot } from '../storage/slot';

export const MANAGED = enforced(
  slot('local', 'managed', v.object({ groups: v.array(GroupSchema), error: v.nullable(v.string()) }), {
    groups: [],
    error: null,
  }),
);

/** A fingerprint of what the installed request rules were compiled from. */
export const INSTALLED = slot('session', 'installed', v.string(), '');

/** How the installed rules fall short: how many did not fit, and why the browser refused either kind. */
export const SHORTFALL = slot(
  'session',
  'shortfall',
  v.object({ leftOut: v.number(), lasting: v.nullable(v.string()), temporary: v.nullable(v.string()) }),
  { leftOut: 0, lasting: null, temporary: null },
);

/** The tabs that Offramp has muted. */
export const SILENCED = slot('session', 'silenced', v.array(v.number()), []);

/** By tab, the page that its referrer let in, as a fingerprint. A reload may come without that referrer. */
export const LET_IN = slot(
  'session',
  'letIn',
  v.array(v.object({ tabId: v.number(), page: v.string(), referrer: v.string() })),
  [],
);
