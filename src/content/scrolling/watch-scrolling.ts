import { ScrollMeter } from '../../core/scrolling/scroll-meter';
import type { CapturedEvent } from '../shared/content-script';
import { isField } from './is-field';

const REPORT_AFTER_MS = 1000;
/** How long a page goes on moving after a key, and after a finger lets go. */
const GLIDE_MS = { key: 600, touch: 1500 };
const STEPPING_KEYS = ['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp'];
/** These often do something else, so they count only if something then scrolls. */
const JUMPING_KEYS = [' ', 'Home', 'End'];

export interface Scrolling {
  onEvent(captured: CapturedEvent): void;
  /** The time spent scrolling since the last call. */
  take(): number;
}

/**
 * Measures the person's own scrolling. It goes by their input, since a short-video feed may never fire `scroll` and a
 * carousel always does.
 */
export function watchScrolling(report: () => void): Scrolling {
  const meter = new ScrollMeter();
  let [timer, glideUntil] = [0, 0];
  let pressed: EventTarget | undefined;

  const pulse = (at: number): void => {
    meter.pulse(at);
    timer ||= window.setTimeout(report, REPORT_AFTER_MS);
  };
  const listeners: {
    [T in keyof WindowEventMap]?: (captured: CapturedEvent & { event: WindowEventMap[T] }) => unknown;
  } = {
    wheel: ({ event, at }) => event.ctrlKey || pulse(at),
    touchmove: ({ at }) => {
      glideUntil = at + GLIDE_MS.touch;
      pulse(at);
    },
    keydown: ({ event: { key }, origin, at }) => {
      const steps = STEPPING_KEYS.includes(key);
      if (!(steps || JUMPING_KEYS.includes(key)) || isField(origin)) return;
      glideUntil = at + GLIDE_MS.key;
      if (steps) pulse(at);
    },
    // A press on a scrollbar lands on the element that it scrolls. Its release is not always reported.
    mousedown: ({ origin }) => (pressed = origin),
    mouseup: () => (pressed = undefined),
    mousemove: ({ event }) => event.buttons || (pressed = undefined),
    scroll: ({ origin, at }) => {
      const scroller = origin === document ? document.documentElement : origin;
      if (scroller === pressed || at < glideUntil) pulse(at);
    },
  };

  return {
    onEvent: (captured) => {
      if (captured.event.isTrusted) listeners[captured.event.type as keyof WindowEventMap]?.(captured as never);
    },
    take: () => {
      clearTimeout(timer);
      timer = 0;
      return meter.take();
    },
  };
}
