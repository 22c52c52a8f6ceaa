import { isStricter } from '../schema/actions';
import type { Group, Settings } from '../schema/settings';
import { isMetered } from '../time/budget';
import { keepsBudget } from '../time/budget-window';
import { weekOf } from '../time/schedule';
import { holdsAll, keepsPages } from './keeps-pages';

function keepsLimits(before: Group, after: Group): boolean {
  if (!isMetered(after)) return true;
  const [budget, sitting] = [after.budget, after.sitting];
  const budgetHolds = !before.budget || (budget !== null && keepsBudget(before.budget, budget));
  const sittingHolds =
    !before.sitting ||
    (sitting !== null &&
      sitting.minutes <= before.sitting.minutes &&
      sitting.restMinutes >= before.sitting.restMinutes);
  return isMetered(before) && budgetHolds && sittingHolds;
}

function keepsAction({ action, pause }: Group, after: Group): boolean {
  if (action !== 'pause' || after.action !== 'pause') return !isStricter(action, after.action);
  const { seconds, passMinutes, passesPerDay } = after.pause;
  return (
    seconds >= pause.seconds &&
    passMinutes <= pause.passMinutes &&
    (passesPerDay ?? Infinity) <= (pause.passesPerDay ?? Infinity)
  );
}

export function keepsGroup(before: Group, after: Group | undefined): boolean {
  if (!after?.enabled || (before.embeds && !after.embeds)) return false;
  if ((before.strict && !after.strict) || (before.breakable === false && after.breakable !== false)) return false;
  const week = weekOf(after);
  return (
    keepsAction(before, after) &&
    keepsLimits(before, after) &&
    weekOf(before).every((onDuty, minute) => !onDuty || week[minute]) &&
    keepsPages(before, after)
  );
}

function keepsHiding({ hide: before }: Settings, { hide: after }: Settings): boolean {
  const names = ({ custom }: Settings['hide']): string[] =>
    custom.map(({ rule, selector, repairs }) => `${rule} ${selector} ${repairs ?? ''}`);
  return holdsAll(after.presets, before.presets) && holdsAll(names(after), names(before));
}

function keepsScrolling({ scroll: before }: Settings, { scroll: after }: Settings): boolean {
  const wallsHold = before.walls.every((wall) =>
    after.walls.some((it) => it.rule === wall.rule && it.screens <= wall.screens),
  );
  return (
    wallsHold &&
    (!before.enabled ||
      (after.enabled && after.alertSeconds <= before.alertSeconds && holdsAll(before.ignore, after.ignore)))
  );
}

function keepsLock({ lock, breaks }: Settings, after: Settings): boolean {
  const { minutes = 0, perDay = 0 } = after.breaks ?? {};
  return (
    after.lock.delayMinutes >= lock.delayMinutes &&
    (!lock.passage || after.lock.passage === true) &&
    (!lock.guardExtensionsPage || after.lock.guardExtensionsPage === true) &&
    (perDay === 0 || (minutes <= (breaks?.minutes ?? 0) && perDay <= (breaks?.perDay ?? 0)))
  );
}

/** False only where the change is sure to free nothing, at any time. */
export function mayLoosen(before: Settings, after: Settings): boolean {
  if (!keepsLock(before, after)) return true;
  if (!before.enabled) return false;
  const groupsHold = before.groups.every(
    (group) =>
      !group.enabled ||
      keepsGroup(
        group,
        after.groups.find(({ id }) => id === group.id),
      ),
  );
  return !(after.enabled && groupsHold && keepsHiding(before, after) && keepsScrolling(before, after));
}
