import type { PageFacts } from '../../core/pages/visit';
import type { PageState } from '../../protocol/messages/pages';

/** An event, with what cannot be asked of it once it is over. */
export interface Heard {
  event: Event;
  origin: EventTarget | undefined;
  at: number;
}

/** What the probe shares with its follower. The page cannot see it. */
export interface Probe {
  isAlive: () => boolean;
  /** The time that the page spent alone: counted up to `readAt`, and running `until` then. */
  clock: () => { until: number; readAt: number; elapsed: number };
  /** The entry of the history in which the page was opened. */
  firstEntry: unknown;
  /** The page is searched for media only once some may be playing. */
  mayPlay?: boolean;
  /** What the person did while the follower was on its way. */
  backlog: Heard[];
  /** Reports the page's use to the background, and hands its answer to the follower. */
  report: () => Promise<boolean>;
  follower?: Follower;
}

/** The rest of the probe's work, which a page gets once it is used or the background wants something of it. */
export interface Follower {
  hear(heard: Heard): void;
  /** The use since the last call. */
  take(): { activeMs: number; scrollMs: number };
  /** Where the page came from, and what has been read of it. A frame says nothing. */
  facts(): PageFacts | undefined;
  /** With no state if the background could not be reached. */
  apply(state: PageState | undefined): Promise<unknown>;
  /** Has the recipe readers look at the page. */
  findRecipe(): void;
}

declare global {
  /** A page never gets a second probe while the first still works. */
  var offrampProbe: Probe | undefined;
}
