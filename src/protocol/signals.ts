import type { Recipe } from '../core/recipe/recipe';

export type FrameEvent = 'ready' | 'leave';

/** What the background sends to tabs and extension pages, with the answer that it expects. */
export interface Signals {
  /** Something changed: ask again. A probe answers once its report has been taken in. */
  changed: { fields: object; answer: boolean };
  /** To a block page: which address do you stand for? */
  address: { fields: object; answer: string };
  /** To a probe: did you make the frame that holds this token? */
  vouch: { fields: { token: string }; answer: boolean };
  /** To a probe: what one of its frames reports. */
  frame: { fields: { token: string; event: FrameEvent }; answer: never };
  /** To a probe: tell the person this. */
  notice: { fields: { text: string }; answer: boolean };
  scrolled: { fields: { text: string }; answer: boolean };
  /** To a probe: load this and start it. */
  start: { fields: { feature: 'picker' | 'recipe' }; answer: boolean };
  /** To the recipe script. */
  readRecipe: { fields: { show: boolean }; answer: { recipe: Recipe | null } };
  /** To the hiding script: which presets found nothing? */
  missing: { fields: object; answer: string[] };
  /** To a probe: put `to` in this page's place in history, if the page is still at `from`. */
  replace: { fields: { from: string; to: string }; answer: boolean };
}

export type SignalName = keyof Signals;

export function onSignal<T extends SignalName>(
  name: T,
  listener: (fields: Signals[T]['fields']) => Signals[T]['answer'] | Promise<Signals[T]['answer']> | undefined,
): void {
  offramp.onMessage((message) => {
    if ((message as { signal?: unknown } | null)?.signal !== name) return undefined;
    const answer = listener(message as Signals[T]['fields']);
    return answer === undefined ? undefined : Promise.resolve(answer);
  });
}
