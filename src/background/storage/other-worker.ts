import * as v from 'valibot';
import type { StorageArea } from '../../platform';

/*
 * Chromium runs a second worker for private windows. The two share storage and nothing else: no messages and no Web
 * Locks. So they take turns to write through a record each in session storage. A worker raises its flag and then reads
 * the other's, and if both are up the private one gives way. Until a private worker shows itself, no flag is written.
 */

/** A worker that is stopped with its flag up holds the other back for this long. */
const LEASE_MS = 5000;
const POLL_MS = 4;

const RecordSchema = v.object({
  /** New after each write. */
  wrote: v.string(),
  holdsUntil: v.number(),
  /** The private worker asks the normal one to start taking turns. */
  isGreeting: v.optional(v.boolean()),
});
type WorkerRecord = v.InferOutput<typeof RecordSchema>;

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, POLL_MS));

/** A lease that ends too far ahead is from before the clock was set back. */
function isHolding(record: WorkerRecord | null): boolean {
  const left = (record?.holdsUntil ?? 0) - Date.now();
  return left > 0 && left <= LEASE_MS;
}

export class OtherWorker {
  readonly #session: StorageArea;
  readonly #isPrivate: boolean;
  readonly #ownKey: string;
  readonly #theirKey: string;
  #wrote = crypto.randomUUID();
  #seen = '';
  #isThere: Promise<boolean> | undefined;

  constructor(session: StorageArea, isPrivate: boolean) {
    this.#session = session;
    this.#isPrivate = isPrivate;
    this.#ownKey = isPrivate ? 'worker:private' : 'worker:normal';
    this.#theirKey = isPrivate ? 'worker:normal' : 'worker:private';
  }

  /** Takes note of changes in session storage. True if they hold a greeting, which `answer` must follow. */
  hear(changes: Record<string, { newValue?: unknown }>): boolean {
    const record = changes[this.#theirKey]?.newValue;
    if (!v.is(RecordSchema, record)) return false;
    this.#isThere = Promise.resolve(true);
    return record.isGreeting === true;
  }

  /** To be called between writes, since it promises that none is under way without a turn. */
  answer(): Promise<void> {
    return this.#publish(0);
  }

  /** Whether the other worker may have written since this was last asked. */
  async hasWritten(): Promise<boolean> {
    return (await this.#meet()) && this.#isNews(await this.#read());
  }

  /** Runs `write` while the other worker cannot, and tells it what `hasWritten` would. */
  async inTurn(write: (hasWritten: boolean) => Promise<void>): Promise<void> {
    if (!(await this.#meet())) return write(false);
    try {
      await write(this.#isNews(await this.#takeTurn()));
    } finally {
      this.#wrote = crypto.randomUUID();
      await this.#publish(0);
    }
  }

  #meet(): Promise<boolean> {
    this.#isThere ??= this.#read().then(async (record) => {
      if (record || !this.#isPrivate) return record !== null;
      await this.#publish(0, true);
      for (const end = performance.now() + LEASE_MS; performance.now() < end && !(await this.#read());) await pause();
      return true;
    });
    return this.#isThere;
  }

  async #takeTurn(): Promise<WorkerRecord | null> {
    for (;;) {
      await this.#publish(Date.now() + LEASE_MS);
      const record = await this.#read();
      if (!isHolding(record)) return record;
      if (this.#isPrivate) await this.#publish(0);
      do await pause();
      while (isHolding(await this.#read()));
    }
  }

  /** A worker whose lease ran out may have written without saying so. */
  #isNews(record: WorkerRecord | null): boolean {
    const before = this.#seen;
    this.#seen = record ? `${record.wrote} ${isHolding(record) ? 0 : record.holdsUntil}` : '';
    return this.#seen !== before;
  }

  async #read(): Promise<WorkerRecord | null> {
    const items = await this.#session.get([this.#theirKey]).catch(() => null);
    const record = items?.[this.#theirKey];
    return v.is(RecordSchema, record) ? record : null;
  }

  #publish(holdsUntil: number, isGreeting = false): Promise<void> {
    return this.#session.set({ [this.#ownKey]: { wrote: this.#wrote, holdsUntil, isGreeting } });
  }
}
