import * as v from 'valibot';
import { isRecord } from '../is-record';
import type { Phrase } from '../phrases';
import { defaultOf } from './parts';
import { MarksSchema } from './replica';

/**
 * A part as it was published: when, and its text's hash, or null if it was removed. `origin` is the hash of the version
 * that it descends from. Older releases read only these three, and a version that they write or pass on has no `marks`.
 */
const VersionSchema = v.object({
  stamp: v.number(),
  hash: v.nullable(v.string()),
  origin: v.string(),
  marks: v.fallback(v.optional(MarksSchema), undefined),
});
export type Version = v.InferOutput<typeof VersionSchema>;

/** The newest version of each part that a device knows. */
export const IndexSchema = v.array(v.tuple([v.string(), VersionSchema]));
export type Index = v.InferOutput<typeof IndexSchema>;

const PartSchema = v.object({
  /** With `marks`, this device's replica: all the edits that it knows of, whether or not its settings have them. */
  value: v.unknown(),
  marks: MarksSchema,
  version: v.optional(VersionSchema),
  /** What the settings held at the last exchange, if not `value`. Only a difference from that is an edit made here. */
  seen: v.optional(v.unknown()),
  /** Why the settings are behind the replica. There is none once the person has cancelled the change. */
  behind: v.optional(v.picklist(['held', 'refused', 'oversized'])),
});
export type Part = v.InferOutput<typeof PartSchema>;

/** When the groups were last put in order, and a short hash of each one's id. */
export const OrderSchema = v.tuple([v.number(), v.array(v.string())]);
export type Order = v.InferOutput<typeof OrderSchema>;

export const SyncStateSchema = v.object({
  device: v.string(),
  parts: v.optional(v.array(v.tuple([v.string(), PartSchema])), () => []),
  order: v.optional(OrderSchema, (): Order => [0, []]),
  /** The order in the settings at the last exchange. */
  seenOrder: v.optional(v.array(v.string()), () => []),
  /** The blobs that this device wrote or took in, and may remove once no device needs them. */
  published: v.array(v.string()),
  tooLarge: v.array(v.string()),
  refused: v.optional(v.array(v.tuple([v.string(), v.custom<Phrase>(isRecord)])), () => []),
  wroteAt: v.number(),
  error: v.nullable(v.string()),
  /** The damage to this device's settings for which it last joined afresh. */
  damage: v.optional(v.string()),
  /** What older releases kept in place of `parts`, until the first exchange. */
  index: v.optional(IndexSchema),
  seen: v.optional(v.array(v.tuple([v.string(), v.string()]))),
});
export type SyncState = v.InferOutput<typeof SyncStateSchema>;

export function newState(device: string): SyncState {
  return v.parse(SyncStateSchema, { device, published: [], tooLarge: [], wroteAt: 0, error: null });
}

/** A new device's untouched defaults are not edits, and must not replace what the others have. */
export function newPart(name: string): Part {
  return { value: defaultOf(name), marks: { clock: {}, layout: '', dots: [] } };
}

export const seenOf = ({ seen, value }: Part): unknown => (seen === undefined ? value : seen);

/** Every device picks the same winner, older releases too. */
export function isNewer(version: Version, than: Version | undefined): boolean {
  return (
    !than || version.stamp > than.stamp || (version.stamp === than.stamp && (version.hash ?? '') > (than.hash ?? ''))
  );
}
