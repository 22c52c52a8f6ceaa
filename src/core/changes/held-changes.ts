import * as v from 'valibot';
import { Refusal } from '../phrases';
import type { Settings } from '../schema/settings';
import { applyEdits, EditSchema, type Edit } from './edit';

/** A change that the lock is holding back. */
export const PendingSchema = v.object({
  id: v.string(),
  until: v.number(),
  edits: v.array(EditSchema),
  /** What was applied at once while it waited. That is done again afterwards, so that the later choice stands. */
  later: v.optional(v.array(EditSchema)),
  /** The end time of the focus that it cuts short. A focus begun later is not affected. */
  endsFocus: v.optional(v.number()),
  /** A break: until that time, or else for so many minutes from when it is let through. */
  startsBreak: v.optional(
    v.object({ groupIds: v.array(v.string()), minutes: v.number(), until: v.optional(v.number()) }),
  ),
  removesPassword: v.optional(v.boolean()),
  /** Strict hours hold it for three days from this time at most. */
  askedAt: v.optional(v.number()),
  /** It came from another device, and waits for the password or the passage here. */
  needsProof: v.optional(v.boolean()),
  /** The part of the settings, if the change came from another device. A later version of that part replaces it. */
  syncPart: v.optional(v.string()),
  /** Why it could not be applied when its time came. It then stays listed until dismissed. */
  error: v.optional(v.string()),
});
export type Pending = v.InferOutput<typeof PendingSchema>;

export function applyPending(settings: Settings, { edits, later = [] }: Pending): Settings {
  return later.reduce(
    (current, edit) => {
      try {
        return applyEdits(current, [edit]);
      } catch (error) {
        // It is there already, or what it changed is gone.
        if (error instanceof Refusal) return current;
        throw error;
      }
    },
    applyEdits(settings, edits),
  );
}

/** The waiting changes after `edits` have made `settings`, without any that those have overruled. */
export function afterEdits(waiting: Pending[], edits: Edit[], settings: Settings): Pending[] {
  const isOverruled = (change: Pending): boolean => {
    try {
      return change.edits.length > 0 && JSON.stringify(applyPending(settings, change)) === JSON.stringify(settings);
    } catch {
      // The person is told why when its time comes.
      return false;
    }
  };
  return waiting
    .map((change) => ({ ...change, later: [...(change.later ?? []), ...edits] }))
    .filter((change) => !isOverruled(change));
}
