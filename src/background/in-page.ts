/* These run inside a tab's frames. They are sent there as source text, so each must stand alone. */

/** The text in fields that the person has typed in. */
export function readDrafts(): string[] {
  const fields = new Set<Element>(globalThis.offrampTyped);
  for (const field of document.querySelectorAll<HTMLInputElement>('input, textarea')) {
    if (field.value !== field.defaultValue) fields.add(field);
  }
  const body = document.querySelector('body');
  // An editor's own frame often has no address, and so no probe.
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

export function pauseMedia(): void {
  const roots: ParentNode[] = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      if (element instanceof HTMLMediaElement) element.pause();
      if (element.shadowRoot) roots.push(element.shadowRoot);
    }
  }
}

declare global {
  /** Fields that have had input, kept by the probe. */
  var offrampTyped: Set<Element> | undefined;
}
