import * as v from 'valibot';
import type { Entry } from '../../core/removed/removed';
import { KEYS } from './lock';
import type { Changed } from './settings';

const Ids = v.array(v.string());

/** For a message that removes something: the id that it is to have in Recently removed. */
export const REMOVAL = { removalId: v.optional(v.pipe(v.string(), v.uuid())) };

/** For a change that undoes another: the entries of Recently removed that it makes needless. */
export const UNDOING = { bringsBack: v.optional(Ids) };

export const removedRequests = {
  'removed.list': v.object({}),
  'removed.bringBack': v.object({ ids: Ids, ...KEYS }),
  /** Without `ids`, everything. */
  'removed.delete': v.object({ ids: v.optional(Ids) }),
};

export interface RemovedValues {
  'removed.list': Entry[];
  'removed.bringBack': Changed;
}
