import * as v from 'valibot';
import { isEqual } from '../is-equal';
import { Refusal } from '../phrases';
import { Lines, type Settings } from '../schema/settings';
import { badEntriesIn, faultsIn } from './check';
import { applyEdits, EditSchema, type Edit } from './edit';

/** All that one request changes. It lands, waits or is refused as a whole. */
const ChangeSchema = v.object({
  edits: v.array(EditSchema),
  /** The end time of the focus that it cuts short. A focus begun later is not affected. */
  endsFocus: v.optional(v.number()),
  /** A break: until that time, or else for so many minutes from when it is let through. */
  startsBreak: v.optional(
    v.object({ groupIds: v.array(v.string()), minutes: v.number(), until: v.optional(v.number()) }),
  ),
  removesPassword: v.optional(v.boolean()),
  /** The statistics, saved links and recipes that come with an import. They are stored apart, under their hash. */
  backup: v.optional(v.object({ hash: v.string(), isMerge: v.boolean() })),
  /** The entries of Recently removed that it brings back. They leave that list as it lands. */
  bringsBack: v.optional(v.array(v.string())),
  /** The person was shown the clashes that it brings in. They land as those from another device do. */
  acceptsClashes: v.optional(v.boolean()),
  /** The rules of a subscription that shrank, which are to replace its good copy. */
  acceptsList: v.optional(v.object({ url: v.string(), rules: Lines })),
});
export type Change = v.InferOutput<typeof ChangeSchema>;

/** A change that the lock is holding back. A list of these is in the order in which they were asked for. */
export const PendingSchema = v.object({
  ...ChangeSchema.entries,
  id: v.string(),
  until: v.number(),
  /** Edits that were asked for after it and have landed. They are made again after it, so that the later choice stands. */
  later: v.optional(v.array(EditSchema)),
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

export function dueTime({ until, error, needsProof }: Pending): number {
  return error || needsProof ? Infinity : until;
}

export function applyPending(settings: Settings, { edits, later = [], syncPart, acceptsClashes }: Pending): Settings {
  return later.reduce(
    (current, edit) => {
      try {
        return applyEdits(current, [edit], badEntriesIn);
      } catch (error) {
        // It is there already, or what it changed is gone.
        if (error instanceof Refusal) return current;
        throw error;
      }
    },
    applyEdits(settings, edits, syncPart || acceptsClashes ? badEntriesIn : faultsIn),
  );
}

/** The waiting changes after `edits` have made `settings`, without any that those have overruled. */
export function afterEdits(waiting: Pending[], edits: Edit[], settings: Settings): Pending[] {
  const isOverruled = (change: Pending): boolean => {
    try {
      return !change.backup && isEqual(applyPending(settings, change), settings);
    } catch {
      // The person is told why when its time comes.
      return false;
    }
  };
  return waiting.flatMap((change) => {
    if (!change.edits.length || !edits.length) return [change];
    const updated = { ...change, later: [...(change.later ?? []), ...edits] };
    return isOverruled(updated) ? [] : [updated];
  });
}
