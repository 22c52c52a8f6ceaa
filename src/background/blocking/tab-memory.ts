import type { RequestRule } from '../../core/blocking/request-rules/rule';
import { onceFor } from '../../core/once-for';
import { parseAddress } from '../../core/rules/address';
import type { Sender } from '../../platform';
import type { App } from '../app/app';
import { tabOf } from '../app/tabs';

/** What blocking remembers by tab. It may be lost whenever the worker stops. */
interface TabMemory {
  /** Addresses being let past the request rules. */
  lettingThrough: Map<number, RequestRule>;
  /** The last address asked for, where a redirect cannot carry it. */
  lastAsked: Map<number, string>;
  /** The address for which each tab may be on its way to the block page, without a key. */
  expected: Map<number, string>;
  /** When each tab was recently sent to a redirect's target, and whether it has arrived. */
  redirects: Map<number, { times: number[]; arrived: boolean }>;
}

export const tabMemoryOf = onceFor<App, TabMemory>(() => ({
  lettingThrough: new Map(),
  lastAsked: new Map(),
  expected: new Map(),
  redirects: new Map(),
}));

/** A frame stands for its tab's page, whatever it says itself. */
export function stoppedUrl(app: App, claimed: string, sender: Sender): string {
  const tab = tabOf(sender);
  const url = sender.frameId === 0 ? claimed || (tabMemoryOf(app).lastAsked.get(tab.id) ?? '') : tab.url;
  return parseAddress(url) ? url : '';
}
