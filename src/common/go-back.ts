import { ask } from '../protocol/ask';

const GRACE_MS = 500;

/** Goes back one page. A tab with nowhere to go back to is closed. */
export function goBack(): void {
  const leave = (): void => void ask('tab.leave', {});
  if (history.length < 2) {
    leave();
    return;
  }
  // Nothing tells whether this is the first entry, except that no navigation starts.
  const timer = setTimeout(leave, GRACE_MS);
  const started = (): void => {
    clearTimeout(timer);
  };
  for (const type of ['beforeunload', 'pagehide', 'popstate'])
    addEventListener(type, started, { once: true, capture: true });
  history.back();
}
