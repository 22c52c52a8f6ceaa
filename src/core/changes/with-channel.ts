import { channelKey } from '../pages/channels';
import { hasBlockEntries } from '../pages/conditions';
import type { Group } from '../schema/settings';

export const CHANNEL_GROUP_ID = 'channels';

/** Whether "Block this channel" made the group. */
export function isChannelGroup({ id }: Group): boolean {
  return new RegExp(`^${CHANNEL_GROUP_ID}(?:-\\d+)?$`).test(id);
}

/** The group with a channel, by each of its names, on one of its two lists or on neither. Nothing, if that leaves it no purpose. */
export function withChannel(group: Group, names: string[], way: 'block' | 'allow' | 'unblock'): Group[] {
  const keys = names.map(channelKey);
  const entries = (side: 'block' | 'allow'): string[] => [
    ...(group.channels?.[side] ?? []).filter((entry) => !keys.includes(channelKey(entry))),
    ...(side === way ? names : []),
  ];
  const changed = { ...group, channels: { ...group.channels, block: entries('block'), allow: entries('allow') } };
  if (!hasBlockEntries(group) || hasBlockEntries(changed)) return [changed];
  // With its last entry gone, the group would match every other channel.
  return isChannelGroup(group) ? [] : [{ ...group, enabled: false }];
}
