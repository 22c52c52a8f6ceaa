import type { PageDetails } from '../../core/pages/visit';
import { ask } from '../../protocol/ask';
import type { FrameEvent } from '../../protocol/signals';

/** What the content script lends to a feature. */
export interface Context {
  /** Aborted when the feature must go and leave nothing behind. */
  signal: AbortSignal;
  /** The frames that Offramp has put in this page, by token, each with a listener for what it reports. */
  frames: Map<string, (event: FrameEvent) => void>;
  /** Has the content script report what this function reads of the page, now and from now on. */
  setReader: (read: (() => PageDetails) | null) => void;
}

/** Each feature, and what it is started with. */
export interface Features {
  cover: true;
  fade: true;
  /** The words to look for in the page's text, as JSON. */
  judge: string;
  warning: true;
  /** The minutes left. */
  countdown: number;
  notice: string;
  scrolled: string;
  wall: number;
  /** The preset that the pick repairs, if any. */
  picker: string | true;
  /** Looks at the page again. */
  recipe: true;
}

export type FeatureName = keyof Features;
type Feature<T extends FeatureName> = (context: Context, value: Features[T]) => void;

declare global {
  /** Scripts that are loaded on demand hand themselves over here. The page cannot see it. */
  var offrampFeatures: { [T in FeatureName]?: Feature<T> } | undefined;
  /** The hiding script starts by itself, and this is its lifetime. */
  var offrampFeeds: AbortController | undefined;
}

export function provide<T extends FeatureName>(name: T, feature: Feature<T>): void {
  globalThis.offrampFeatures = { ...globalThis.offrampFeatures, [name]: feature };
}

/** Loads the feature's script if this page does not have it yet. */
export async function run<T extends FeatureName>(name: T, context: Context, value: Features[T]): Promise<void> {
  if (!globalThis.offrampFeatures?.[name]) await ask('page.load', { feature: name });
  const feature = globalThis.offrampFeatures?.[name];
  if (!feature) throw new Error(`${name} did not load.`);
  if (!context.signal.aborted) feature(context, value);
}
