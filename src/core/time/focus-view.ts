import type { Task } from '../schema/settings';
import { endOf, isAtWork, liveRuns, phaseOf, type Focused, type Phase } from './focus-plan';

export interface FocusNow extends Phase {
  rounds: number;
  /** The one named at the start, or else the first that is not ticked. */
  task: string | null;
  /** The sites that every running "only these sites" names. Null if there is no such run. */
  only: string[] | null;
}

export function focusNow(usage: Focused, tasks: Task[], now: number): FocusNow | null {
  const runs = liveRuns(usage, now);
  const working = runs.filter((run) => isAtWork(run, now));
  const untilOf = (run: (typeof runs)[number]): number => phaseOf(run, now)?.until ?? endOf(run);
  // Work lasts until the last run stops, and rest until the first starts again.
  const byEnd = [...(working.length ? working : runs)].sort((a, b) => untilOf(a) - untilOf(b));
  const shown = byEnd.at(working.length ? -1 : 0);
  const phase = shown && phaseOf(shown, now);
  if (!shown || !phase) return null;
  const lists = runs.flatMap(({ only }) => (only ? [only] : []));
  const named = runs.flatMap(({ task }) => task ?? []).at(-1);
  const isTicked = tasks.some(({ text, done }) => done && text === named);
  return {
    ...phase,
    rounds: shown.rounds,
    task: (isTicked ? undefined : named) ?? tasks.find(({ done }) => !done)?.text ?? null,
    only: lists[0]?.filter((rule) => lists.every((list) => list.includes(rule))) ?? null,
  };
}
