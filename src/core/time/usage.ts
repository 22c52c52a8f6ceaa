import * as v from 'valibot';
import { FocusPlanSchema } from './focus-plan';

const amount = v.pipe(v.number(), v.minValue(0), v.maxValue(8e15));
/** This device's use in one window: its running total before and after, and the last moment of it. */
export const StretchSchema = v.tuple([amount, amount, amount]);
export type Stretch = v.InferOutput<typeof StretchSchema>;

const SpentSchema = v.object({
  /** The end of the last counted moment. */
  at: v.number(),
  /** When counting began in the current budget window, the time zone's offset then, and the time used since. */
  window: v.object({
    at: v.number(),
    offset: v.number(),
    ms: v.number(),
    /** The time used in the window before. A group's first window has none. */
    previousMs: v.optional(v.number()),
  }),
  sittingMs: v.number(),
  /** The last two windows in which this device was used. */
  own: v.optional(v.array(StretchSchema)),
  /** How much of each other device's running total has been counted. */
  heard: v.optional(v.array(v.tuple([v.string(), v.number()]))),
});
export type Spent = v.InferOutput<typeof SpentSchema>;
export type BudgetWindow = Spent['window'];

/** Keyed by group id. It names no site that was visited, so private windows share it. */
export const StoredUsageSchema = v.object({
  spent: v.array(v.tuple([v.string(), SpentSchema])),
  /** The name under which the running totals are published. It lasts exactly as long as they do. */
  sharing: v.optional(v.object({ device: v.string(), wroteAt: v.number() })),
  passesTaken: v.array(v.tuple([v.string(), v.object({ day: v.string(), count: v.number() })])),
  /** The end of the whole session. */
  focusUntil: v.number(),
  focusPlan: v.optional(FocusPlanSchema),
});
export type StoredUsage = v.InferOutput<typeof StoredUsageSchema>;

export const PassesSchema = v.array(
  v.object({
    site: v.string(),
    until: v.number(),
    /** The groups on whose terms it was given. Another group on the same site has terms of its own. */
    groupIds: v.optional(v.array(v.string())),
  }),
);
export type Pass = v.InferOutput<typeof PassesSchema>[number];

export interface Usage extends StoredUsage {
  passes: Pass[];
  breaks?: { groupIds: string[]; until: number; seenAt: number }[];
}

export function emptyUsage(): StoredUsage {
  return { spent: [], passesTaken: [], focusUntil: 0 };
}

/** Entries rather than an object, because an id is a person's text and may be `__proto__`. */
export function entryFor<T>(entries: [string, T][], id: string): T | undefined {
  return entries.find(([key]) => key === id)?.[1];
}

export function withEntry<T>(entries: [string, T][], id: string, value: T): [string, T][] {
  return [...entries.filter(([key]) => key !== id), [id, value]];
}
