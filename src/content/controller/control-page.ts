import type { PageDetails } from '../../core/pages/visit';
import { MINUTE } from '../../core/time/local-clock';
import { ask } from '../../protocol/ask';
import type { PageState } from '../../protocol/messages/pages';
import { onSignals } from '../../protocol/signals';
import { isHtml, isXml } from '../shared/document-kind';
import { run, type Context, type FeatureName, type Features } from '../shared/on-demand';
import { onWindow } from '../shared/on-window';
import { keepRunning, type Switch } from './keep-running';

/** Longer waits overflow a timer. */
const MAX_WAIT_MS = 2 ** 30;
/** Every other feature adds elements that an XML document can do without. */
const ENFORCING: FeatureName[] = ['cover', 'fade', 'judge'];
const fits = (name: FeatureName): boolean => !isXml || ENFORCING.includes(name);

export interface FollowedPage {
  apply(state: PageState): Promise<unknown>;
  /** What has been read of the page, if a group judges it by that. */
  read(): PageDetails | undefined;
  findRecipe(): void;
}

/** Keeps a top-level page in the state that the background decides, and starts the features that it asks for. */
export function controlPage(signal: AbortSignal, report: () => void): FollowedPage {
  const frames: Context['frames'] = new Map();
  let reader: (() => PageDetails) | null = null;
  const setReader: Context['setReader'] = (read) => {
    reader = read;
    if (read) report();
  };
  const lasting = <T extends FeatureName>(name: T): Switch<Features[T]> =>
    keepRunning(signal, (shown, value) => fits(name) && run(name, { signal: shown, frames, setReader }, value));
  const once = <T extends FeatureName>(name: T, value: Features[T]): Promise<boolean> =>
    fits(name)
      ? run(name, { signal, frames, setReader }, value).then(
          () => true,
          () => false,
        )
      : Promise.resolve(false);
  const [cover, warning, wall, grey] = [lasting('cover'), lasting('warning'), lasting('wall'), lasting('fade')];
  const [judge, countdown] = [lasting('judge'), lasting('countdown')];
  let deadline = 0;

  const apply = (state: PageState): Promise<unknown> => {
    clearTimeout(deadline);
    if (state.askAfterMs !== null && !document.hidden)
      deadline = window.setTimeout(report, Math.min(state.askAfterMs, MAX_WAIT_MS));
    // The browser starts that script only in pages that load after their rule was made.
    const needsHiding = state.hides && isHtml && (globalThis.offrampFeeds?.signal.aborted ?? true);
    const isEnding = state.leftMs !== null && state.leftMs <= MINUTE;
    return Promise.all([
      cover(state.covered),
      judge(state.textWords && JSON.stringify(state.textWords)),
      grey(state.faded),
      warning(isEnding),
      countdown(state.countdown),
      wall(state.wallScreens),
      needsHiding && ask('page.load', { feature: 'feeds' }),
    ]);
  };

  onSignals({
    notice: ({ text }) => once('notice', text),
    scrolled: ({ text }) => once('scrolled', text),
    start: ({ feature, repairs }) => once(feature, repairs ?? true),
    vouch: ({ token }) => frames.has(token),
    frame: ({ token, event }) => {
      frames.get(token)?.(event);
      return undefined;
    },
  });
  onWindow('visibilitychange', () => document.hidden && clearTimeout(deadline), signal);
  return { apply, read: () => reader?.(), findRecipe: () => void once('recipe', true) };
}
