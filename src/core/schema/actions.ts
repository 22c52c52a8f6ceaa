/** Strictest first. */
export const ACTIONS = ['close', 'block', 'redirect', 'pause', 'fade'] as const;
export type Action = (typeof ACTIONS)[number];

export function isStricter(action: Action, than: Action): boolean {
  return ACTIONS.indexOf(action) < ACTIONS.indexOf(than);
}

/** Whether the page is withheld. A faded page still works. */
export function isStop(action: Action | 'allow'): boolean {
  return action !== 'allow' && action !== 'fade';
}
