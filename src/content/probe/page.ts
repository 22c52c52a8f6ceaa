import { MINUTE } from '../../core/time/wall';
import type { PageState } from '../../protocol/replies';
import { onSignal } from '../../protocol/signals';
import { load, type Context } from '../features';
import { fade } from './fade';
import { createReporter } from './reporter';
import { createSwitch } from './switch';

/** Longer waits overflow a timer. */
const MAX_WAIT_MS = 2 ** 30;

/** Keeps a top-level page in the state that the background decides. */
export function followPage(life: AbortController): void {
  const { signal } = life;
  const frames: Context['frames'] = new Map();
  const feature = (name: 'cover' | 'warning'): ReturnType<typeof createSwitch> =>
    createSwitch(signal, async (shown) => {
      const show = await load(name);
      if (!shown.aborted) show({ signal: shown, frames });
    });
  const [cover, warning, grey] = [feature('cover'), feature('warning'), createSwitch(signal, fade)];
  let deadline = 0;

  const apply = (state: PageState): Promise<unknown> => {
    clearTimeout(deadline);
    if (state.askAfterMs !== null && !document.hidden)
      deadline = window.setTimeout(refresh, Math.min(state.askAfterMs, MAX_WAIT_MS));
    return Promise.all([
      cover(state.covered),
      grey(state.faded),
      warning(state.leftMs !== null && state.leftMs <= MINUTE),
    ]);
  };
  const refresh = createReporter(life, apply);

  onSignal('changed', refresh);
  onSignal('notice', ({ text }) => {
    load('notice').then(
      (show) => show({ signal, frames }, text),
      () => undefined,
    );
    return undefined;
  });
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
  addEventListener('pageshow', (event) => event.persisted && refresh(), { signal });
  document.addEventListener('visibilitychange', () => (document.hidden ? clearTimeout(deadline) : refresh()), {
    signal,
  });
  refresh();
}
