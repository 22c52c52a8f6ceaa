import { setTimeout as sleep } from 'node:timers/promises';

/** The loopback server that takes every store's requests. A bad value is an error, never the real stores. */
export function standIn(): string | undefined {
  const address = process.env.OFFRAMP_STAND_IN;
  if (address === undefined || /^http:\/\/(127\.0\.0\.1|\[::1\]):\d+$/.test(address)) return address;
  throw new Error('OFFRAMP_STAND_IN must be a loopback address, such as http://127.0.0.1:8000.');
}

/** How long one request, or one wait for a store's processing, may take. */
export function timeLimitMs(): number {
  const seconds = Number(process.env.OFFRAMP_STORE_TIMEOUT ?? 300);
  if (!(seconds > 0 && seconds <= 86400)) throw new Error('OFFRAMP_STORE_TIMEOUT must be seconds, up to a day.');
  return Math.ceil(seconds * 1000);
}

/** Asks, less and less often, until there is an answer. */
export async function poll<T>(ask: () => Promise<T | undefined>, ifLate?: string): Promise<T> {
  const deadline = Date.now() + timeLimitMs();
  for (let pause = 50; Date.now() < deadline; pause = Math.min(pause * 3, 5000)) {
    await sleep(pause);
    const answer = await ask();
    if (answer !== undefined) return answer;
  }
  throw new Error(ifLate ?? `Timed out: the store was still processing after ${timeLimitMs() / 1000} s.`);
}
