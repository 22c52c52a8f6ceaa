import { matchOf } from '../blocking/group-match';
import { phrase } from '../phrases';
import { parseAddress } from '../rules/address';
import { isStop } from '../schema/actions';
import type { Group } from '../schema/settings';
import type { Note } from './imported';

/** Another blocker's groups, with the block page in place of a redirect to an address that one of them stops. */
export function withoutLoops(groups: Group[], notes: Note[]): Group[] {
  return groups.map((group) => {
    const target = parseAddress(group.redirectTo ?? '');
    if (!target || !group.enabled) return group;
    if (!groups.some((other) => isStop(other.action) && matchOf(other, { url: target.href }, target)?.matches))
      return group;
    notes.push({ ...phrase('noteRedirectLoop', group.name, target.host), groupIds: [group.id] });
    return { ...group, action: 'block', redirectTo: null };
  });
}
