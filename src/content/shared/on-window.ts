const attachments = new Set<() => void>();

/**
 * Listens before the page does, and for as long as the signal lasts. `document.open()` takes every listener away, so
 * they are added again whenever the document gets a new root.
 */
export function onWindow<T extends keyof WindowEventMap>(
  type: T | 'visibilitychange' | 'fullscreenchange' | 'enterpictureinpicture',
  listener: (event: WindowEventMap[T]) => void,
  signal: AbortSignal,
  passive = true,
): void {
  if (signal.aborted) return;
  const attach = (): void => addEventListener(type, listener as EventListener, { capture: true, passive, signal });
  if (!attachments.size)
    new MutationObserver(() => attachments.forEach((again) => again())).observe(document, { childList: true });
  attachments.add(attach);
  signal.addEventListener('abort', () => attachments.delete(attach));
  attach();
}
