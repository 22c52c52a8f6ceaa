import * as v from 'valibot';
import { isRecord } from '../../core/is-record';
import { Refusal } from '../../core/phrases';
import type { StorageArea } from '../../platform';
import { createQueue } from './queue';

export type Items = Record<string, unknown>;
export type Get = (keys: string[]) => Promise<Items>;

/** Browsers cannot write and remove in one step, so a key that is to go is first given this value. */
export const REMOVED = { removed: true };

export const UNSAVED_KEY = 'unsaved';

/** What the disk said when it last refused a write, and the items that are waiting for it. */
const UnsavedSchema = v.object({ reason: v.string(), items: v.record(v.string(), v.unknown()) });
type Unsaved = v.InferOutput<typeof UnsavedSchema>;

const isRemoved = (stored: unknown): boolean => isRecord(stored) && stored.removed === true;

/** Local storage, with session storage behind it for what must go on working while the disk refuses writes. */
export class Disk {
  readonly #local: StorageArea;
  readonly #session: StorageArea;
  readonly #writer: string;
  readonly #onTrouble: () => void;
  readonly #inTurn = createQueue();
  #unsaved: Promise<Unsaved | null> | undefined;

  /** `onTrouble` is called as the disk begins to refuse, and as it recovers. */
  constructor(local: StorageArea, session: StorageArea, writer: string, onTrouble: () => void) {
    this.#local = local;
    this.#session = session;
    this.#writer = writer;
    this.#onTrouble = onTrouble;
  }

  /** The other worker may have written. */
  forget(): void {
    this.#unsaved = undefined;
  }

  /** Why the last write failed, or null if it did not. */
  async trouble(): Promise<string | null> {
    return (await this.#readUnsaved())?.reason ?? null;
  }

  readonly get: Get = async (keys) => {
    const [unsaved, saved] = await Promise.all([this.#readUnsaved(), this.#local.get(keys)]);
    const found = keys.map((key) => [key, unsaved?.items[key] ?? saved[key]] as const);
    return Object.fromEntries(found.filter(([, stored]) => stored !== undefined && !isRemoved(stored)));
  };

  /** Writes all of the items or none, and with them whatever was waiting. */
  set(items: Items, canWait: boolean): Promise<void> {
    return this.#inTurn(() => this.#write(items, canWait));
  }

  async #write(items: Items, canWait: boolean): Promise<void> {
    const unsaved = await this.#readUnsaved();
    const all = { ...unsaved?.items, ...items };
    try {
      await this.#local.set(all);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      await this.#keepUnsaved({ reason, items: canWait ? all : (unsaved?.items ?? {}) }, !unsaved);
      if (canWait) return;
      throw new Refusal('notSaved', reason);
    }
    if (unsaved) await this.#keepUnsaved(null, true);
    const gone = Object.keys(all).filter((key) => isRemoved(all[key]));
    // If this fails, only the marks are left behind.
    if (gone.length) await this.#local.remove(gone).catch(() => undefined);
  }

  #readUnsaved(): Promise<Unsaved | null> {
    this.#unsaved ??= this.#session.get([UNSAVED_KEY]).then(
      ({ [UNSAVED_KEY]: stored }) => (v.is(UnsavedSchema, stored) ? stored : null),
      () => null,
    );
    return this.#unsaved;
  }

  async #keepUnsaved(unsaved: Unsaved | null, isNews: boolean): Promise<void> {
    this.#unsaved = Promise.resolve(unsaved);
    await this.#session.set({ [UNSAVED_KEY]: { ...unsaved, writer: this.#writer } });
    if (isNews) this.#onTrouble();
  }
}
