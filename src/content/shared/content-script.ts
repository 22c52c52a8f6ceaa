import type { PageDetails } from '../../core/pages/visit';
import type { Stopwatch } from '../../core/time/stopwatch';
import type { PageState } from '../../protocol/messages/pages';

/** An event, with what cannot be asked of it once it is over. */
export interface CapturedEvent {
  event: Event;
  origin: EventTarget | undefined;
  at: number;
}

export interface Use {
  activeMs: number;
  scrollMs: number;
}

/** What the content script that every page gets (`js/probe.js`) shares with its controller. The page cannot see it. */
export interface ContentScript {
  isAlive: () => boolean;
  /** Times the page from its opening. The controller takes it over. */
  stopwatch: Stopwatch;
  /** The entry of the history in which the page was opened. */
  firstEntry: unknown;
  /** The page is searched for media only once some may be playing. */
  mayPlay?: boolean;
  /** What the person did while the controller was on its way. */
  backlog: CapturedEvent[];
  /** Reports the page's use to the background, and hands its answer to the controller. */
  report: () => Promise<boolean>;
  controller?: Controller;
}

/** The second script (`js/controller.js`), which a page gets once it is used or the background wants something of it. */
export interface Controller {
  onEvent(captured: CapturedEvent): void;
  /** The use since the last call. */
  take(): Use;
  /** Where the page came from, and what has been read of it. A frame says nothing. */
  details(): PageDetails | undefined;
  /** With no state if the background could not be reached. */
  apply(state: PageState | undefined): Promise<unknown>;
  /** Has the recipe readers look at the page. */
  findRecipe(): void;
}

declare global {
  /** A page never gets a second content script while the first still works. */
  var offrampProbe: ContentScript | undefined;
}
