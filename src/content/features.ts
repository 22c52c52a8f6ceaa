import { ask } from '../protocol/ask';
import type { FrameEvent } from '../protocol/signals';

/** What the probe lends to a feature. */
export interface Context {
  /** Aborted when the feature must go and leave nothing behind. */
  signal: AbortSignal;
  /** The frames that Offramp has put in this page, by token, each with a listener for what it reports. */
  frames: Map<string, (event: FrameEvent) => void>;
}

export interface Features {
  cover: (context: Context) => void;
  warning: (context: Context) => void;
  notice: (context: Context, text: string) => void;
}

const SCRIPTS = { cover: 'cover', warning: 'alert', notice: 'alert' } as const;

declare global {
  /** Scripts that are loaded on demand hand themselves over here. The page cannot see it. */
  var offrampFeatures: Partial<Features> | undefined;
}

export function provide<T extends keyof Features>(name: T, feature: Features[T]): void {
  (globalThis.offrampFeatures ??= {})[name] = feature;
}

export async function load<T extends keyof Features>(name: T): Promise<Features[T]> {
  if (!globalThis.offrampFeatures?.[name]) await ask('page.load', { script: SCRIPTS[name] });
  const feature = globalThis.offrampFeatures?.[name];
  if (!feature) throw new Error(`The ${name} script did not load.`);
  return feature;
}
