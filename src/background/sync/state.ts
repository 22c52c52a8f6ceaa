import * as v from 'valibot';

/**
 * A part's latest version: when it was made, and its fingerprint, or null if it was removed. `origin` is the fingerprint
 * of the version that it descends from, which tells an edit from a part that two devices each made by themselves.
 */
const VersionSchema = v.object({ stamp: v.number(), hash: v.nullable(v.string()), origin: v.string() });
export type Version = v.InferOutput<typeof VersionSchema>;

/** All that a device knows. It publishes this last, and nothing in it is applied until all of it can be. */
export const IndexSchema = v.array(v.tuple([v.string(), VersionSchema]));
export type Index = v.InferOutput<typeof IndexSchema>;

export const SyncStateSchema = v.nullable(
  v.object({
    device: v.string(),
    index: IndexSchema,
    /** Each part's fingerprint here when last looked at. It differs from the index while the lock holds a change. */
    seen: v.array(v.tuple([v.string(), v.string()])),
    /** Blobs that this device's last index named. */
    published: v.array(v.string()),
    tooLarge: v.array(v.string()),
    wroteAt: v.number(),
    error: v.nullable(v.string()),
  }),
);
export type SyncState = NonNullable<v.InferOutput<typeof SyncStateSchema>>;

/** Every device picks the same winner. */
export function isNewer(version: Version, than: Version | undefined): boolean {
  return (
    !than || version.stamp > than.stamp || (version.stamp === than.stamp && (version.hash ?? '') > (than.hash ?? ''))
  );
}
