/** When the control that has the focus goes away, as a pressed button often does, what held it takes the focus. */
export function keepFocus(): void {
  let path: EventTarget[] = [];
  addEventListener('focusin', (event) => (path = event.composedPath()));
  new MutationObserver(() => {
    const elements = path.filter((it) => it instanceof HTMLElement);
    const holder = elements.find((it) => it.isConnected);
    if (!holder || holder === elements[0] || !document.hasFocus() || document.activeElement !== document.body) return;
    const target = holder.closest('main') ? holder : document.querySelector('main');
    if (target && target.tabIndex < 0) target.tabIndex = -1;
    target?.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
}
