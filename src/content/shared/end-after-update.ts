const HANDOVER = 'offramp-handover';

declare global {
  var offrampOwn: WeakSet<object> | undefined;
}

/** Marks something put into the page as this copy's, and so no leftover of an earlier one. */
export function owned<T extends object>(thing: T): T {
  (globalThis.offrampOwn ??= new WeakSet()).add(thing);
  return thing;
}

/** Asks scripts left by an earlier copy of the extension to tidy up. Chromium keeps them running after an update. */
export function announceTakeover(): void {
  document.dispatchEvent(new Event(HANDOVER));
}

/** A lifetime that ends once a newer copy of the extension has taken this page over. */
export function untilTakeover(): AbortController {
  const lifetime = new AbortController();
  const { isAlive } = offramp;
  // The page can send this event too, so it is only a cue to look.
  const endIfCutOff = (): void => {
    if (!isAlive()) lifetime.abort();
  };
  for (const cue of [HANDOVER, 'visibilitychange'])
    document.addEventListener(cue, endIfCutOff, { signal: lifetime.signal });
  return lifetime;
}
