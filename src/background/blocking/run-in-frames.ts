/* These run inside a tab's frames. They are sent there as source text, so each must stand alone. */

/** The text in fields that the person has typed in. */
export function readDrafts(): string[] {
  const fields = new Set<Element>(globalThis.offrampTyped);
  for (const field of document.querySelectorAll<HTMLInputElement>('input, textarea')) {
    if (field.value !== field.defaultValue) fields.add(field);
  }
  const body = document.querySelector('body');
  // An editor's own frame often has no address, and not every browser gives such a frame the content script.
  if (!globalThis.offrampTyped && body?.isContentEditable) fields.add(body);
  return [...fields].flatMap((field) => {
    const { type, value, innerText, isContentEditable, isConnected } = field as HTMLInputElement;
    if (!isConnected) return [];
    // A password counts as typed text, but is never shown.
    if (type === 'password') return value ? [''] : [];
    const text = isContentEditable ? innerText : /^(text|textarea|search|email|url|tel|number)$/.test(type) && value;
    return text && text.trim() ? [text] : [];
  });
}

/** Pauses what plays, closes its picture-in-picture, and pauses whatever starts again until `releaseMedia`. */
export function holdMedia(): void {
  globalThis.offrampHold?.abort();
  const { signal } = (globalThis.offrampHold = new AbortController());
  // A copy of Offramp that was replaced can no longer be told to let go.
  const pause = (it: unknown): void => {
    if (it instanceof HTMLMediaElement && (globalThis.offrampProbe?.isAlive() ?? true)) it.pause();
  };
  const roots: (Document | ShadowRoot)[] = [document];
  for (const root of roots) {
    root.addEventListener('play', ({ target }) => pause(target), { capture: true, signal });
    for (const element of root.querySelectorAll('*')) {
      pause(element);
      if (element.shadowRoot) roots.push(element.shadowRoot);
    }
  }
  const { pictureInPictureElement } = document as Partial<Document>;
  if (pictureInPictureElement) document.exitPictureInPicture().catch(() => undefined);
  globalThis.documentPictureInPicture?.window?.close();
  // Speech is not part of a tab's sound, so muting the tab does not stop it.
  if ('speechSynthesis' in globalThis && speechSynthesis.speaking) speechSynthesis.cancel();
}

export function releaseMedia(): void {
  globalThis.offrampHold?.abort();
}

declare global {
  /** Fields that have had input, kept by the content script. */
  var offrampTyped: Set<Element> | undefined;
  var offrampHold: AbortController | undefined;
}
