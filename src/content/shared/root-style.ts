import { owned } from './end-after-update';

export const ANIMATION_ID = 'offramp';

/** Styles an element for a while. An animation changes nothing in the document, and no policy forbids it. */
export function styleElement(element: Element, property: string, value: string, signal: AbortSignal): void {
  const animation = element.animate({ [property]: [value, value] }, { id: ANIMATION_ID, fill: 'forwards' });
  owned(animation).persist();
  signal.addEventListener('abort', () => animation.cancel());
}

export function styleRoot(property: string, value: string, signal: AbortSignal): void {
  styleElement(document.documentElement, property, value, signal);
}
