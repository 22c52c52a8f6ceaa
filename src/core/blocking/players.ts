import { channelKey } from '../pages/channels';
import { hasEntries } from '../pages/conditions';
import type { PageVisit } from '../pages/visit';
import { isStop } from '../schema/actions';
import type { Group } from '../schema/settings';
import type { Usage } from '../time/usage';
import { verdict, type Policy } from './verdict';

/** The part of a policy that judges embedded players by their channel. */
export function playerPolicy({ enabled, groups }: Policy): Policy {
  return { enabled, groups: groups.filter((group) => group.embeds && hasEntries(group.channels)) };
}

const isHandle = (channel: string): boolean => channelKey(channel)?.startsWith('@') ?? false;

/** A player that shows only an id may well belong to an allowed handle, and the other way round. */
function canTell({ channels }: Group, shown: string[]): boolean {
  if (!channels || channels.block.length) return true;
  return channels.allow.some((entry) => shown.some((it) => isHandle(it) === isHandle(entry)));
}

export function stopsPlayer(policy: Policy, usage: Usage, visit: PageVisit, now: number): boolean {
  const { enabled, groups } = playerPolicy(policy);
  const judging = groups.filter((group) => canTell(group, visit.channels ?? []));
  return isStop(verdict({ enabled, groups: judging }, usage, visit, now).action);
}
