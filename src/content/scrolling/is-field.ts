/** A key that is pressed here is typing, and not scrolling. */
export function isField(target: unknown): boolean {
  return target instanceof Element && target.matches('input, textarea, select, [contenteditable]');
}
