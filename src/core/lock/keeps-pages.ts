import { hasBlockEntries, readsEveryPage, readsPage } from '../pages/conditions';
import { ruleIn } from '../rules/read-list';
import type { Group } from '../schema/settings';

export function holdsAll(whole: string[], part: string[]): boolean {
  const set = new Set(whole);
  return part.every((item) => set.has(item));
}

function keepsRules(before: string[], after: string[]): boolean {
  if (before === after) return true;
  const [was, is] = [before.map(ruleIn), after.map(ruleIn)];
  const stops = was.filter((rule) => /^[^!]/.test(rule));
  return (
    holdsAll(is, stops) &&
    holdsAll(
      was,
      is.filter((rule) => rule.startsWith('!')),
    )
  );
}

const NONE = { block: [], allow: [], titleOnly: true };

function keepsNarrowing(before: Group, after: Group): boolean {
  if (!readsPage(after)) return true;
  const [was, is] = [before.words ?? NONE, after.words ?? NONE];
  const [had, has] = [before.channels ?? NONE, after.channels ?? NONE];
  const keepsScope = was.titleOnly === is.titleOnly || !(is.titleOnly ? was.block : is.allow).length;
  // With no words left, allowed channels free each page that belongs to no channel.
  const keepsKind =
    hasBlockEntries(before) === hasBlockEntries(after) && readsEveryPage(before) === readsEveryPage(after);
  return (
    keepsScope &&
    keepsKind &&
    holdsAll(is.block, was.block) &&
    holdsAll(has.block, had.block) &&
    holdsAll(was.allow, is.allow) &&
    holdsAll(had.allow, has.allow)
  );
}

/** Whether the group is sure to cover every page that it covered. */
export function keepsPages(before: Group, after: Group): boolean {
  const [was, is] = [before.referrers ?? NONE, after.referrers ?? NONE];
  return (
    ['all', before.windows].includes(after.windows ?? 'all') &&
    holdsAll(after.lists ?? [], before.lists ?? []) &&
    keepsRules(was.block, is.block) &&
    (!is.allow.length || keepsRules(is.allow, was.allow)) &&
    keepsNarrowing(before, after) &&
    keepsRules(before.rules, after.rules)
  );
}
