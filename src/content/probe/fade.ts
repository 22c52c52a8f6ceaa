export const FADE_ID = 'offramp-fade';

/** An animation changes nothing in the document, and no content security policy forbids it. */
export function fade(signal: AbortSignal): void {
  const animation = document.documentElement.animate({ filter: 'grayscale(1)' }, { id: FADE_ID, fill: 'forwards' });
  animation.persist();
  signal.addEventListener('abort', () => animation.cancel());
}
