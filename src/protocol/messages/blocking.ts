import * as v from 'valibot';
import type { Offer } from '../../core/blocking/pass';
import type { Verdict } from '../../core/blocking/verdict';
import type { Finding } from '../../core/pages/conditions';
import type { Action } from '../../core/schema/actions';
import { WebAddress, type Group, type Task } from '../../core/schema/settings';
import type { FocusNow } from '../../core/time/focus-view';
import { KEYS } from './lock';
import type { Changed } from './settings';

const text = v.nullish(v.string());
const channelNames = v.pipe(v.array(v.string()), v.nonEmpty());

export const blockingRequests = {
  'verdict.get': v.object({
    url: v.string(),
    at: text,
    title: text,
    text,
    channel: text,
    referrer: text,
    private: v.nullish(v.boolean()),
  }),
  'channel.block': v.object({ names: channelNames }),
  'channel.allow': v.object({ names: channelNames, url: WebAddress, ...KEYS }),
  'managed.get': v.object({}),
  'site.block': v.object({ host: v.string() }),
  'site.unblock': v.object({ url: v.string(), ...KEYS }),
  'tabs.closeBlocked': v.object({}),
  'tabs.reopen': v.object({ urls: v.array(WebAddress) }),
  'stop.get': v.object({ url: v.string(), arriving: v.boolean(), count: v.boolean() }),
  'drafts.get': v.object({}),
  'tab.leave': v.object({}),
  'page.hush': v.object({ isOver: v.optional(v.boolean()) }),
};

export interface BlockingValues {
  'verdict.get': Verdict;
  'managed.get': Group[];
  'channel.block': Changed;
  'channel.allow': Changed;
  'site.block': Changed;
  'site.unblock': Changed;
  /** `urls` are those of the closed tabs, private ones aside. */
  'tabs.closeBlocked': { closed: number; spared: number; urls: string[] };
  'stop.get': StopView;
  'drafts.get': string[];
}

export interface StopView {
  url: string;
  /** Empty where the browser did not say which address was stopped. */
  host: string;
  action: Action | 'allow';
  group: string;
  /** The word, channel or referrer that it was stopped for. */
  found: Finding | null;
  /** The group's id, if a break can free it. */
  breakGroupId: string | null;
  message: string;
  redirectTo: string | null;
  isFocus: boolean;
  focus: FocusNow | null;
  opensAt: number | null;
  offer: Offer | null;
  tasks: Task[];
  isSaved: boolean;
  stops: { today: number; total: number };
  /** Where the block page must go instead of showing itself. */
  goTo: string | null;
}
