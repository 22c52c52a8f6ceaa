export type Switch<T> = (value: T | false | null) => Promise<void>;

/** Keeps something running for as long as its value stays the same. `start` gets a signal that is aborted after that. */
export function keepRunning<T>(lifetime: AbortSignal, start: (signal: AbortSignal, value: T) => unknown): Switch<T> {
  let running: { value: T; stop: AbortController } | null = null;
  const set: Switch<T> = async (value) => {
    if (running?.value === value) return;
    running?.stop.abort();
    const mine = (running = value ? { value, stop: new AbortController() } : null);
    try {
      if (mine) await start(mine.stop.signal, mine.value);
    } catch (error) {
      if (running === mine) running = null;
      throw error;
    }
  };
  lifetime.addEventListener('abort', () => void set(null));
  return set;
}
