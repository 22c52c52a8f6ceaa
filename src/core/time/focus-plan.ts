import * as v from 'valibot';

const RunSchema = v.object({
  from: v.number(),
  workMs: v.number(),
  restMs: v.number(),
  rounds: v.number(),
  /** Rounds that were seen to be over, rest and all. A clock set back does not bring those rests again. */
  done: v.number(),
  task: v.optional(v.string()),
  /** While it works, every other site is blocked. */
  only: v.optional(v.array(v.string())),
});
/** One start of focus. Runs that overlap each hold in full, so a later one can free nothing. */
export type Run = v.InferOutput<typeof RunSchema>;

/** It counts only while `until` is the usage's `focusUntil`. */
export const FocusPlanSchema = v.object({ until: v.number(), runs: v.array(RunSchema) });

export interface Focused {
  focusUntil: number;
  focusPlan?: v.InferOutput<typeof FocusPlanSchema>;
}

export interface Phase {
  /** From 1. */
  round: number;
  isRest: boolean;
  until: number;
}

export const roundStart = ({ from, workMs, restMs }: Run, index: number): number => from + index * (workMs + restMs);

/** No rest follows the last round. */
export const endOf = (run: Run): number => roundStart(run, run.rounds) - run.restMs;

/** Null once the run is over. */
export function phaseOf(run: Run, now: number): Phase | null {
  if (now >= endOf(run)) return null;
  const byClock = Math.floor((now - run.from) / (run.workMs + run.restMs));
  const index = Math.min(Math.max(byClock, run.done), run.rounds - 1);
  const restAt = roundStart(run, index) + run.workMs;
  const isRest = now >= restAt;
  return { round: index + 1, isRest, until: isRest ? restAt + run.restMs : restAt };
}

export const isAtWork = (run: Run, now: number): boolean => phaseOf(run, now)?.isRest === false;

export function plannedRuns({ focusUntil, focusPlan }: Focused): Run[] {
  return focusPlan?.until === focusUntil ? focusPlan.runs : [];
}

/** The runs that are not over. A `focusUntil` with no plan is one stretch of work. */
export function liveRuns(usage: Focused, now: number): Run[] {
  if (now >= usage.focusUntil) return [];
  const runs = plannedRuns(usage).filter((run) => now < endOf(run));
  return runs.length ? runs : [{ from: now, workMs: usage.focusUntil - now, restMs: 0, rounds: 1, done: 0 }];
}

/** Whether focus blocks at this moment: it is running, and not resting. */
export function isFocusing(usage: Focused, now: number): boolean {
  return now < usage.focusUntil && liveRuns(usage, now).some((run) => isAtWork(run, now));
}

export function focusChanges(usage: Focused, now: number): number[] {
  return liveRuns(usage, now).flatMap((run) => phaseOf(run, now)?.until ?? []);
}
