import { isEqual } from '../is-equal';
import { holdsAll, keepsEach, staysOn, type Keeps } from '../keeps';
import { channelKey } from '../pages/channels';
import { hasBlockEntries, hasEntries, hasPageEntries } from '../pages/conditions';
import { withMirrors } from '../pages/other-names';
import { plainSpelling } from '../pages/words';
import { keepsRules } from '../rules/compare';
import { passFrees } from '../schema/actions';
import type { Group } from '../schema/settings';
import { isMetered } from '../time/budget';
import { holdsWholeWindows, type Budget } from '../time/budget-window';
import { weekOf } from '../time/schedule';

/* The longer comparisons of `GROUP_FIELDS`. Each takes whole groups, because one field can make another matter. */

export const keepsHours: Keeps<Group> = (before, after) => {
  if (isEqual(before.schedule, after.schedule) && isEqual(before.freeTime, after.freeTime)) return true;
  const week = weekOf(after);
  return weekOf(before).every((onDuty, minute) => !onDuty || week[minute]);
};

/** Rollover can double a window's time. */
const keepsAllowance: Keeps<Budget> = (before, after) =>
  after.minutes * (after.rollover && !before.rollover ? 2 : 1) <= before.minutes;

/** Time that is already used stays counted, since the new window holds the whole of the old one. */
const keepsWindows: Keeps<Budget> = (before, after) => holdsWholeWindows(after, before);

const keepsBudgetTerms = keepsEach<Budget>({
  minutes: keepsAllowance,
  rollover: keepsAllowance,
  perMinutes: keepsWindows,
  startsAt: keepsWindows,
  shared: (before, after) => staysOn(before.shared, after.shared),
});

const keepsSittingTerms = keepsEach<NonNullable<Group['sitting']>>({
  minutes: (before, after) => after.minutes <= before.minutes,
  restMinutes: (before, after) => after.restMinutes >= before.restMinutes,
});

/** With no limit, or one of no minutes, the action applies at once. */
function givesTime(group: Group): boolean {
  return isMetered(group) && group.budget?.minutes !== 0 && group.sitting?.minutes !== 0;
}

/** A second limit can only end the time sooner, but a first one gives time where there was none. */
function keepsLimit<T>(limitOf: (group: Group) => T | null, keepsTerms: Keeps<T>): Keeps<Group> {
  return (before, after) => {
    if (!givesTime(after)) return true;
    const [was, is] = [limitOf(before), limitOf(after)];
    return givesTime(before) && (was === null || (is !== null && keepsTerms(was, is)));
  };
}

export const keepsBudget = keepsLimit(({ budget }) => budget, keepsBudgetTerms);
export const keepsSitting = keepsLimit(({ sitting }) => sitting, keepsSittingTerms);

const keepsPassTerms = keepsEach<Group['pause']>({
  seconds: (before, after) => after.seconds >= before.seconds,
  passMinutes: (before, after) => after.passMinutes <= before.passMinutes,
  passesPerDay: (before, after) => (after.passesPerDay ?? Infinity) <= (before.passesPerDay ?? Infinity),
});

/** The terms matter only while a pass can be had. */
export const keepsPause: Keeps<Group> = (before, after) =>
  !passFrees(after.action) || after.pause.passesPerDay === 0 || keepsPassTerms(before.pause, after.pause);

/** A group's exceptions also free what its subscriptions list, and what its referrers would block. */
export const keepsOwnRules: Keeps<Group> = ({ rules, embeds, lists, referrers }, after) => {
  const reachFurther = Boolean(lists?.length) || Boolean(referrers?.block.length);
  if (!keepsRules(rules, after.rules, reachFurther)) return false;
  return !embeds || keepsRules(withMirrors(rules), withMirrors(after.rules), reachFurther);
};

const NONE = { block: [], allow: [], titleOnly: true };

/**
 * The first blocked entry frees every page that lacks it. With no words left, allowed channels free each page that
 * belongs to no channel.
 */
function judgesAlike(before: Group, after: Group): boolean {
  if (hasBlockEntries(before) !== hasBlockEntries(after)) return false;
  return hasBlockEntries(after) || hasEntries(before.words) === hasEntries(after.words);
}

function keepsEntries<T>(entriesOf: (group: Group) => T, keeps: Keeps<T>): Keeps<Group> {
  return (before, after) =>
    !hasPageEntries(after) || (judgesAlike(before, after) && keeps(entriesOf(before), entriesOf(after)));
}

const spelled = (words: string[]): string[] => words.map((word) => plainSpelling(word).trim());

export const keepsWords = keepsEntries(
  ({ words }) => words ?? NONE,
  keepsEach<NonNullable<Group['words']>>({
    block: (before, after) => holdsAll(spelled(after.block), spelled(before.block)),
    allow: (before, after) => holdsAll(spelled(before.allow), spelled(after.allow)),
    titleOnly: (before, after) =>
      before.titleOnly === after.titleOnly || !(after.titleOnly ? before.block : after.allow).length,
  }),
);

const keysOf = (channels: string[]): string[] => channels.map((channel) => channelKey(channel) ?? channel);

export const keepsChannels = keepsEntries(
  ({ channels }) => channels ?? NONE,
  keepsEach<NonNullable<Group['channels']>>({
    block: (before, after) => holdsAll(keysOf(after.block), keysOf(before.block)),
    allow: (before, after) => holdsAll(keysOf(before.allow), keysOf(after.allow)),
  }),
);

const keepsReferrerLists = keepsEach<NonNullable<Group['referrers']>>({
  block: (before, after) => keepsRules(before.block, after.block),
  // Any entry at all frees a visit whose referrer cannot be known.
  allow: (before, after) => !after.allow.length || (before.allow.length > 0 && keepsRules(after.allow, before.allow)),
});

export const keepsReferrers: Keeps<Group> = (before, after) =>
  keepsReferrerLists(before.referrers ?? NONE, after.referrers ?? NONE);
