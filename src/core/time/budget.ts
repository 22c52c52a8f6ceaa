import type { Group } from '../schema/settings';
import { allowanceMs, currentWindow, refillAt, windowEnd, type Budget } from './budget-window';
import { MINUTE, wallAt } from './local-clock';
import { entryFor, withEntry, type StoredUsage, type Spent, type Stretch } from './usage';

interface Meter {
  usedMs: number;
  limitMs: number;
  resetAt: number;
}

function budgetMeter(budget: Budget, spent: Spent | undefined, now: number): Meter {
  const window = currentWindow(spent?.window, budget, now);
  const resetAt = window === spent?.window ? refillAt(window, budget, now) : Infinity;
  return { usedMs: window.ms, limitMs: allowanceMs(budget, window), resetAt };
}

function sittingMeter(sitting: NonNullable<Group['sitting']>, spent: Spent | undefined, now: number): Meter {
  const limitMs = Math.round(sitting.minutes * MINUTE);
  const resetAt = (spent?.at ?? -Infinity) + sitting.restMinutes * MINUTE;
  return spent && now < resetAt
    ? { usedMs: spent.sittingMs, limitMs, resetAt }
    : { usedMs: 0, limitMs, resetAt: Infinity };
}

function metersOf(
  { id, budget, sitting }: Group,
  usage: StoredUsage,
  now: number,
): Record<'budget' | 'sitting', Meter | null> {
  const spent = entryFor(usage.spent, id);
  return { budget: budget && budgetMeter(budget, spent, now), sitting: sitting && sittingMeter(sitting, spent, now) };
}

export function isMetered(group: Group): boolean {
  return group.budget !== null || group.sitting !== null;
}

/** Time left before the action applies while on duty. Zero for a group with no limit. */
export function timeLeft(group: Group, usage: StoredUsage, now: number): number {
  if (!isMetered(group)) return 0;
  const meters = Object.values(metersOf(group, usage, now));
  return Math.max(0, Math.min(...meters.map((it) => (it ? it.limitMs - it.usedMs : Infinity))));
}

export function tightestMeter(group: Group, usage: StoredUsage, now: number): Meter | undefined {
  const meters = Object.values(metersOf(group, usage, now)).filter((it) => it !== null);
  return meters.sort((a, b) => a.limitMs - a.usedMs - (b.limitMs - b.usedMs))[0];
}

export function nextRefill(group: Group, usage: StoredUsage, now: number): number {
  return Math.min(...Object.values(metersOf(group, usage, now)).map((it) => it?.resetAt ?? Infinity));
}

/** The part of a span that ends now which nothing has counted yet. A clock that was set back forgets no time. */
function uncounted(spanMs: number, countedUntil: number | undefined, now: number): number {
  return countedUntil === undefined || countedUntil > now ? spanMs : Math.min(spanMs, now - countedUntil);
}

function withOwnUse(own: Stretch[], budget: Budget, ms: number, now: number): Stretch[] {
  const [from, to, at] = own.at(-1) ?? [0, 0, now];
  return windowEnd(wallAt(now), budget) > windowEnd(wallAt(at), budget)
    ? [...own.slice(-1), [to, to + ms, now]]
    : [...own.slice(0, -1), [from, to + ms, now]];
}

/** Counts the `spanMs` that end now, once, however many pages report them. */
export function spend(usage: StoredUsage, group: Group, spanMs: number, now: number): StoredUsage {
  const { id, budget, sitting } = group;
  const before = entryFor(usage.spent, id);
  const ms = uncounted(spanMs, before?.at, now);
  const window = currentWindow(before?.window, budget, now);
  const spent = {
    ...before,
    at: now,
    window: { ...window, ms: window.ms + (budget ? ms : 0) },
    sittingMs: sitting ? sittingMeter(sitting, before, now).usedMs + ms : 0,
    ...(budget && ms > 0 && { own: withOwnUse(before?.own ?? [], budget, ms, now) }),
  };
  return { ...usage, spent: withEntry(usage.spent, id, spent) };
}

export function unspent(now: number): Spent {
  return { at: 0, window: currentWindow(undefined, null, now), sittingMs: 0 };
}

/** Notes when a budget with rollover began, so that a first window that goes unused rolls over too. */
export function openWindows(usage: StoredUsage, groups: Group[], now: number): StoredUsage {
  return groups
    .filter(({ id, budget }) => budget?.rollover && !entryFor(usage.spent, id))
    .reduce((sum, { id }) => ({ ...sum, spent: withEntry(sum.spent, id, unspent(now)) }), usage);
}
