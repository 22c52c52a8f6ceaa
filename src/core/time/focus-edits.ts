import { MAX_FOCUS_MINUTES } from '../limits';
import { Refusal } from '../phrases';
import { checkRule } from '../rules/single-rule';
import { endOf, liveRuns, phaseOf, plannedRuns, roundStart, type Focused, type Run } from './focus-plan';
import { DAY, MINUTE } from './local-clock';

export const DEFAULT_REST_MINUTES = 5;
export const MAX_ROUNDS = 48;
export const MAX_TASK_LENGTH = 200;
const MAX_RUNS = 10;

export interface FocusChoice {
  minutes: number;
  restMinutes?: number;
  rounds?: number;
  task?: string;
  only?: string[];
}

export function runFrom(choice: FocusChoice, now: number): Run {
  const { minutes, restMinutes = DEFAULT_REST_MINUTES, rounds = 1, task, only } = choice;
  if (minutes * rounds + restMinutes * (rounds - 1) > MAX_FOCUS_MINUTES) throw new Refusal('focusTooLong');
  if (only?.length === 0) throw new Refusal('focusNoSites');
  for (const rule of only ?? []) checkRule(rule, false);
  const [workMs, restMs] = [Math.max(1, Math.round(minutes * MINUTE)), Math.round(restMinutes * MINUTE)];
  return { from: Math.round(now), workMs, restMs, rounds, done: 0, ...(task && { task }), ...(only && { only }) };
}

function withRuns<T extends Focused>(usage: T, runs: Run[]): T {
  const until = Math.max(0, ...runs.map(endOf));
  return { ...usage, focusUntil: until, focusPlan: { until, runs } };
}

const isPlain = ({ rounds, task, only }: Run): boolean => rounds === 1 && !task && !only;

export function withRun<T extends Focused>(usage: T, run: Run, now: number): T {
  const all = [...liveRuns(usage, now), run];
  const [longestPlain] = all.filter(isPlain).sort((a, b) => endOf(b) - endOf(a));
  const runs = all.filter((it) => !isPlain(it) || it === longestPlain);
  if (runs.filter((it) => !isPlain(it)).length > MAX_RUNS) throw new Refusal('focusTooMany', MAX_RUNS);
  return withRuns(usage, runs);
}

/**
 * Notes the rounds that are over. Under a clock set back by days, the round in hand starts again now, so that focus
 * neither ends nor lasts for those days. Returns the same usage if there is nothing to do.
 */
export function settleFocus<T extends Focused>(usage: T, now: number): T {
  const runs = plannedRuns(usage);
  if (runs.length && usage.focusUntil > now + 3 * DAY) {
    const unfinished = runs.filter(({ done, rounds }) => done < rounds);
    const again = (run: Run): Run => ({ ...run, from: run.from + Math.round(now) - roundStart(run, run.done) });
    return withRuns(usage, unfinished.map(again));
  }
  const noted = runs.map((run) => {
    const done = (phaseOf(run, now)?.round ?? run.rounds + 1) - 1;
    return done > run.done ? { ...run, done } : run;
  });
  return noted.every((run, index) => run === runs[index]) ? usage : withRuns(usage, noted);
}
