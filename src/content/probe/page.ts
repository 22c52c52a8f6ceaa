import { ask } from '../../protocol/ask';
import { onSignal } from '../../protocol/signals';
import { load, type Context } from '../features';
import { createSwitch } from './switch';

/** Keeps a top-level page in the state that the background decides. */
export function followPage(life: AbortController): void {
  const { signal } = life;
  const frames: Context['frames'] = new Map();
  const cover = createSwitch(signal, async (shown) => {
    const show = await load('cover');
    if (!shown.aborted) show({ signal: shown, frames });
  });
  let latest = 0;

  const refresh = async (): Promise<void> => {
    const turn = ++latest;
    const state = await ask('page.state', { url: location.href });
    if (turn === latest && !signal.aborted) await cover(state.covered);
  };
  // A fault in Offramp must not show in the page. The next event tries again.
  const refreshQuietly = (): undefined => {
    refresh().catch(() => {
      if (!offramp.isAlive()) life.abort();
    });
  };

  onSignal('changed', refreshQuietly);
  onSignal('vouch', ({ token }) => frames.has(token));
  onSignal('frame', ({ token, event }) => {
    frames.get(token)?.(event);
    return undefined;
  });
  onSignal('replace', ({ from, to }) => {
    const isUntouched = location.href === from && !globalThis.offrampTyped?.size;
    if (isUntouched) location.replace(to);
    return isUntouched;
  });
  addEventListener('pageshow', (event) => event.persisted && refreshQuietly(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden || refreshQuietly(), { signal });
  refreshQuietly();
}
