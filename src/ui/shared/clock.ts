import { useEffect, useState } from 'preact/hooks';

/** Calls `tick` every `ms`, only while the page is visible. Returns a function that stops it. */
export function whileVisible(tick: () => void, ms: number): () => void {
  let timer = 0;
  const follow = (): void => {
    clearInterval(timer);
    if (!document.hidden) timer = window.setInterval(tick, ms);
  };
  follow();
  document.addEventListener('visibilitychange', follow);
  return () => {
    clearInterval(timer);
    document.removeEventListener('visibilitychange', follow);
  };
}

/** The time, drawn afresh each second. */
export function useNow(): number {
  const [, redraw] = useState(0);
  useEffect(() => whileVisible(() => redraw(Date.now()), 1000), []);
  return Date.now();
}
