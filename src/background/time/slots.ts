import * as v from 'valibot';
import { emptyLedger, LedgerSchema, PassesSchema } from '../../core/time/usage';
import { timeRequests } from '../../protocol/messages/time';
import { enforced, slot } from '../storage/slot';

export const LEDGER = enforced(slot('local', 'ledger', LedgerSchema, emptyLedger()));

export const FOCUS_MINUTES = slot('local', 'focusMinutes', v.number(), 25);

/** What the Focus view offers next time. */
export const LAST_CYCLE = slot('local', 'focusCycle', timeRequests['focus.start'], {
  minutes: 25,
  restMinutes: 5,
  rounds: 4,
});

/** Passes name sites, and may come from a private window, so they never reach the disk. */
export const PASSES = enforced(slot('session', 'passes', PassesSchema, []));
