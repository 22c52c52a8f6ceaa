let begun: Promise<unknown>[] | null = null;

/** Notes work that is under way, for the control that set it off. */
export function track(work: Promise<unknown>): void {
  begun?.push(work);
}

/** Runs a handler. Resolves when all the work that it began is over, and is null if it began none. */
export function workOf(handler: () => void): Promise<unknown> | null {
  const all: Promise<unknown>[] = (begun = []);
  try {
    handler();
  } finally {
    begun = null;
  }
  return all.length ? Promise.allSettled(all) : null;
}
