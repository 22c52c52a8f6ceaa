import * as v from 'valibot';
import { fingerprint } from '../fingerprint';
import type { Group } from '../schema/settings';
import { unspent } from './budget';
import { currentWindow, windowEnd, type Budget } from './budget-window';
import { wallAt } from './local-clock';
import { entryFor, StretchSchema, withEntry, type BudgetWindow, type StoredUsage } from './usage';

/*
 * Each device publishes running totals of its own use, and the others add only what they have not heard yet. So whatever
 * clocks say, nothing counts twice and nothing is taken back. A clock only chooses the window that the time goes to.
 */

/** The most recently used, which keeps a report near 2 kB. */
const MAX_REPORTED = 25;

const ReportSchema = v.pipe(v.string(), v.parseJson(), v.array(v.tuple([v.string(), v.array(StretchSchema)])));

/** An id may be made from a site's name, so it does not travel. */
const tagOf = (device: string, { id }: Group): string => fingerprint(`${device} ${id}`);

export function isShared({ budget }: Group): boolean {
  return Boolean(budget?.shared);
}

/** Null while there is nothing to tell. */
export function reportOfUse(usage: StoredUsage, groups: Group[], device: string): string | null {
  const used = groups.filter(isShared).flatMap((group) => {
    const { own, at = 0 } = entryFor(usage.spent, group.id) ?? {};
    return own ? [{ at, entry: [tagOf(device, group), own.map((stretch) => stretch.map(Math.round))] }] : [];
  });
  const latest = used.sort((a, b) => b.at - a.at).slice(0, MAX_REPORTED);
  return latest.length ? JSON.stringify(latest.map(({ entry }) => entry)) : null;
}

function withUse(window: BudgetWindow, budget: Budget, ms: number, at: number, now: number): BudgetWindow {
  const end = windowEnd(wallAt(at), budget);
  const currentEnd = windowEnd(Math.min(window.at + window.offset, wallAt(now)), budget);
  if (end >= currentEnd) return { ...window, ms: window.ms + ms };
  const isPrevious = windowEnd(end, budget) === currentEnd;
  return isPrevious && window.previousMs !== undefined ? { ...window, previousMs: window.previousMs + ms } : window;
}

/** Adds what is new in another device's report. Returns the same usage if nothing is, or if it cannot be read. */
export function hearUse(
  usage: StoredUsage,
  groups: Group[],
  device: string,
  report: unknown,
  now: number,
): StoredUsage {
  const read = v.safeParse(ReportSchema, report);
  if (!read.success) return usage;
  let { spent } = usage;
  for (const group of groups) {
    if (!group.budget?.shared) continue;
    for (const [from, to, at] of entryFor(read.output, tagOf(device, group)) ?? []) {
      const before = entryFor(spent, group.id) ?? unspent(now);
      const ms = to - Math.max(from, entryFor(before.heard ?? [], device) ?? 0);
      if (ms <= 0) continue;
      const window = withUse(currentWindow(before.window, group.budget, now), group.budget, ms, at, now);
      spent = withEntry(spent, group.id, { ...before, window, heard: withEntry(before.heard ?? [], device, to) });
    }
  }
  return spent === usage.spent ? usage : { ...usage, spent };
}
