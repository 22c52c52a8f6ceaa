/** The address at which this document was loaded, before any navigation inside it. */
export function loadedAddress(): string {
  return performance.getEntriesByType('navigation')[0]?.name ?? location.href;
}

export const entryKey = (): unknown => (globalThis as { navigation?: Navigation }).navigation?.currentEntry?.key;

/** Where the page came from. After navigation inside it, that is the site itself. */
export function referrerSince(firstEntry: unknown): string {
  const { pathname, search } = new URL(loadedAddress());
  // Many sites tidy their query as they load, in the same entry of the history.
  const isSame =
    location.pathname === pathname && (location.search === search || (firstEntry && firstEntry === entryKey()));
  return isSame ? document.referrer : `${location.origin}/`;
}
