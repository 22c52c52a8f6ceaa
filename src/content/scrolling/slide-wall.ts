import type { Context } from '../shared/on-demand';
import { onWindow } from '../shared/on-window';
import { isField } from './is-field';
import { playerInMiddle, scrollerOf, showWall } from './wall-parts';

/** How long after an input a feed may take to show the next item, and how often it is looked at meanwhile. */
const SLIDE_MS = 1500;
const LOOK_MS = 100;
/** A video, its address and its place change one after another, and are one move. */
const SAME_MOVE_MS = 700;
const SWIPE_PX = 30;
const KEYS: Record<string, number> = { ArrowDown: 1, PageDown: 1, j: 1, ArrowUp: -1, PageUp: -1, k: -1 };

/** What tells one item of a feed from the next. */
function itemShown(): unknown[] {
  let item = document
    .elementsFromPoint(innerWidth / 2, innerHeight / 2)
    .find((it) => !it.localName.startsWith('offramp-'));
  while (item?.parentElement && item.getBoundingClientRect().height < innerHeight * 0.6) item = item.parentElement;
  const player = playerInMiddle();
  return [player ?? item, player?.currentSrc, location.pathname];
}

/** Calls `listener` for each input that asks for the next item (1) or the one before (-1). */
function onStep(signal: AbortSignal, passive: boolean, listener: (way: number, event: Event) => void): void {
  let touchedAt = 0;
  const on = <T extends keyof WindowEventMap>(type: T, wayOf: (event: WindowEventMap[T]) => number): void =>
    onWindow(
      type,
      (event) => {
        const way = event.isTrusted ? wayOf(event) : 0;
        if (way) listener(way, event);
      },
      signal,
      passive,
    );
  const swipe = (y: number): number => (Math.abs(touchedAt - y) > SWIPE_PX ? Math.sign(touchedAt - y) : 0);
  onWindow('pointerdown', ({ y }) => (touchedAt = y), signal);
  on('wheel', ({ ctrlKey, deltaY }) => (ctrlKey ? 0 : Math.sign(deltaY)));
  on('keydown', (event) => (isField(event.composedPath()[0]) ? 0 : (KEYS[event.key] ?? 0)));
  for (const type of ['touchmove', 'touchend'] as const)
    on(type, ({ changedTouches }) => swipe(changedTouches[0]?.clientY ?? touchedAt));
  for (const type of ['pointermove', 'pointerup'] as const)
    on(type, ({ pointerType, y }) => (pointerType === 'mouse' ? 0 : swipe(y)));
}

/** The wall for a feed that slides by script, and so never scrolls. It counts the inputs that lead to another item. */
export function slideWall({ signal }: Context, videos: number): void {
  let [count, way, inputAt, movedAt, scrolledAt, timer] = [0, 0, 0, -Infinity, -Infinity, 0];
  let [before, moved]: [unknown[], boolean[]] = [[], []];

  const hold = (): void => {
    playerInMiddle()?.pause();
    const shown = showWall(videos, 'videos', () => (count = 0), signal);
    onStep(shown, false, (step, event) => {
      if (step < 0) return;
      event.stopImmediatePropagation();
      if (event.cancelable) event.preventDefault();
    });
  };
  const look = (): void => {
    const [now, after] = [performance.now(), itemShown()];
    const changes = after.map((part, index) => part !== before[index]);
    // What really scrolls is left to the other wall.
    if (changes.includes(true) && now - scrolledAt > SLIDE_MS) {
      // The same part changing again is a further move, however soon.
      const isNewMove = now - movedAt > SAME_MOVE_MS || changes.some((is, index) => is && moved[index]);
      moved = isNewMove ? changes : moved.map((was, index) => was || Boolean(changes[index]));
      if (isNewMove) [count, movedAt] = [Math.max(0, count + way), now];
      if (isNewMove && way > 0 && count >= videos) hold();
    }
    before = after;
    timer = now - inputAt < SLIDE_MS ? window.setTimeout(look, LOOK_MS) : 0;
  };

  onStep(signal, true, (step) => {
    [way, inputAt] = [step, performance.now()];
    if (timer) return;
    before = itemShown();
    timer = window.setTimeout(look, LOOK_MS);
  });
  onWindow('scroll', ({ target }) => scrollerOf(target) && (scrolledAt = performance.now()), signal);
  signal.addEventListener('abort', () => clearTimeout(timer));
}
