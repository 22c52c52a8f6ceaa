import { TICK_MS } from '../../core/time/stopwatch';
import type { CapturedEvent, ContentScript } from '../shared/content-script';

const INPUTS = ['pointerdown', 'pointermove', 'keydown', 'wheel', 'touchstart'];
/** Time that no budget is waiting for is reported no more often than this, and only while something happens. */
const REPORT_EVERY_MS = 15_000;

export interface Activity {
  onEvent(captured: CapturedEvent): void;
  /** Brings the stopwatch and its timer up to date. */
  read(): void;
  /** The time in use since the last call. */
  take(): number;
  /** `dueMs` is how much more use may pass before a report, or null if there is no hurry. */
  set(state: { isCovered: boolean; isAudible: boolean; dueMs: number | null }): void;
}

/** A frame that plays without sound is most likely an advert. */
function playsMedia(): boolean {
  return [...document.querySelectorAll<HTMLMediaElement>('video, audio')].some(
    (it) => !it.paused && !it.ended && (window === top || !it.muted),
  );
}

/** The element may be the host of a shadow tree that holds the video. */
function playsInPictureInPicture(): boolean {
  const element = document.pictureInPictureElement as Partial<HTMLVideoElement> | null | undefined;
  return Boolean(element && !element.paused) || Boolean(globalThis.documentPictureInPicture?.window);
}

/** Takes over the content script's stopwatch. Keeps a timer only while the page is visible and in use. */
export function watchActivity(contentScript: ContentScript, signal: AbortSignal, report: () => void): Activity {
  const { stopwatch } = contentScript;
  // A frame learns whether its page is being timed only from its first report.
  let state: Parameters<Activity['set']>[0] = {
    isCovered: false,
    isAudible: false,
    dueMs: window === top ? null : TICK_MS,
  };
  let [timer, hasActivity] = [0, false];

  const read = (now = performance.now()): void => {
    const { mayPlay = false } = contentScript;
    const isPictureInPicture = mayPlay && playsInPictureInPicture();
    const playing = isPictureInPicture || state.isAudible || (mayPlay && playsMedia());
    hasActivity ||= playing;
    stopwatch.read(now, (isPictureInPicture || !document.hidden) && !state.isCovered && !signal.aborted, playing);
    clearTimeout(timer);
    if (stopwatch.isRunning)
      timer = window.setTimeout(tick, Math.min(TICK_MS, (state.dueMs ?? TICK_MS) - stopwatch.elapsed));
  };
  const tick = (): void => {
    read();
    const isDue = !stopwatch.isRunning || state.dueMs !== null || (hasActivity && stopwatch.elapsed >= REPORT_EVERY_MS);
    if (isDue && stopwatch.elapsed > 0) report();
  };
  const onEvent = ({ event: { type, isTrusted }, at }: CapturedEvent): void => {
    if (type === 'visibilitychange') {
      // Coming back to a page is using it.
      if (!document.hidden && window === top) stopwatch.input(at);
      tick();
    } else if (type === 'pagehide') {
      if (stopwatch.isRunning) report();
    } else if (type === 'playing' || type === 'enterpictureinpicture') {
      contentScript.mayPlay = true;
      read(stopwatch.isRunning ? performance.now() : at);
    } else if (isTrusted && INPUTS.includes(type)) {
      hasActivity = true;
      stopwatch.input(at);
      if (!stopwatch.isRunning) read(at);
    }
  };
  signal.addEventListener('abort', () => clearTimeout(timer));

  return {
    onEvent,
    read,
    take: () => {
      // The answer brings the next deadline. Reporting again before it comes would make each answer out of date.
      state.dueMs &&= Infinity;
      read();
      hasActivity = false;
      return stopwatch.take();
    },
    set: (next) => {
      if (state.isCovered && !next.isCovered) stopwatch.input(performance.now());
      state = next;
      read();
    },
  };
}

declare global {
  /** A floating window of the page's own making. */
  var documentPictureInPicture: { window: Window | null } | undefined;
}
