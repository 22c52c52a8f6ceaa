/** Turns something on and off. `start` gets a signal that is aborted when it is turned off, or when `life` ends. */
export function createSwitch(
  life: AbortSignal,
  start: (signal: AbortSignal) => unknown,
): (on: boolean) => Promise<void> {
  let running: AbortController | null = null;
  const set = async (on: boolean): Promise<void> => {
    if (on === (running !== null)) return;
    running?.abort();
    const mine = (running = on ? new AbortController() : null);
    try {
      if (mine) await start(mine.signal);
    } catch (error) {
      if (running === mine) running = null;
      throw error;
    }
  };
  life.addEventListener('abort', () => void set(false));
  return set;
}
