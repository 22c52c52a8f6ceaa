import * as v from 'valibot';
import { fingerprint } from '../../core/fingerprint';
import { Refusal } from '../../core/phrases';
import type { Platform } from '../../platform';
import type { Aside } from '../../protocol/messages/settings';
import { createQueue } from '../shared/queue';
import { NewerVersion, salvage, seal, unseal, writerOf } from './envelope';
import { Pieces, stampIn } from './pieces';
import { slot, type Slot } from './slot';

export interface Batch {
  put<T>(slot: Slot<T>, value: T): void;
  remove(slot: Slot<unknown>): void;
}

const ASIDE = 'aside';

/** Set before a write that must be enforced, and cleared once it has been. */
export const UNENFORCED = slot('session', 'unenforced', v.boolean(), false);

/** The one owner of storage. Writes are queued, and what cannot be read is kept aside. */
export class Store {
  readonly #platform: Pick<Platform, 'local' | 'session'>;
  readonly #cache = new Map<string, Promise<unknown>>();
  readonly #pieces = new Pieces();
  readonly #stamps = new WeakMap<object, string | undefined>();
  readonly #writes = createQueue();
  readonly #asides = createQueue();
  readonly #writer = crypto.randomUUID();
  #enforcedWrites = 0;

  constructor(platform: Pick<Platform, 'local' | 'session'>) {
    this.#platform = platform;
  }

  /** Chromium runs a second background for private windows, on the same storage. */
  onOutsideChange(listener: (keys: string[]) => void): void {
    for (const area of [this.#platform.local, this.#platform.session]) {
      area.onChange((changes) => {
        const keys = Object.keys(changes).filter((key) => writerOf(changes[key]?.newValue) !== this.#writer);
        for (const key of keys) {
          this.#cache.delete(key);
          this.#pieces.forget(key);
        }
        if (keys.length) listener(keys);
      });
    }
  }

  read<T>(slot: Slot<T>): Promise<T> {
    let value = this.#cache.get(slot.key) as Promise<T> | undefined;
    if (!value) {
      value = this.readOnce(slot);
      this.#cache.set(slot.key, value);
      value.catch(() => this.#cache.delete(slot.key));
    }
    return value;
  }

  /** For what is seldom needed and should not stay in memory. */
  async readOnce<T>({ area, key, parse, empty, isDerived }: Slot<T>): Promise<T> {
    const stored = await this.#pieces.getWhole(this.#platform[area], key);
    if (stored === undefined) return empty();
    try {
      return this.#stamped(parse(unseal(key, stored)), stored);
    } catch (error) {
      const isNewer = error instanceof NewerVersion || (error instanceof Refusal && error.message === 'documentNewer');
      if (area === 'local' && !isDerived) await this.#keepAside(key, stored, isNewer);
      return empty();
    }
  }

  /** Whether `read` would answer without turning to storage. */
  holds({ key }: Slot<unknown>): boolean {
    return this.#cache.has(key);
  }

  /** Names the write that this value came from, if it is long enough to be in pieces. */
  stampOf(value: object): string | undefined {
    return this.#stamps.get(value);
  }

  /** Names the slot's last write, without reading its pieces. */
  async storedStamp({ area, key }: Slot<unknown>): Promise<string | undefined> {
    return stampIn((await this.#platform[area].get([key]))[key]);
  }

  /** Runs alone among writes. What it puts in one area is written together, or not at all. */
  transact<T>(job: (batch: Batch) => Promise<T>): Promise<T> {
    return this.#writes(async () => {
      const puts: [Slot<unknown>, unknown][] = [];
      const removals: Slot<unknown>[] = [];
      const result = await job({
        put: (slot, value) => puts.push([slot, value]),
        remove: (slot) => removals.push(slot),
      });
      const isEnforced = puts.some(([slot]) => slot.isEnforced);
      if (isEnforced && !(await this.read(UNENFORCED))) {
        await this.#platform.session.set({ [UNENFORCED.key]: seal(true, this.#writer) });
        this.#cache.set(UNENFORCED.key, Promise.resolve(true));
      }
      for (const area of ['local', 'session'] as const) {
        const items = puts.filter(([slot]) => slot.area === area);
        const sealed: Record<string, unknown> = {};
        for (const [{ key, isCold, staysWhole }, value] of items) {
          const envelope = seal(value, this.#writer);
          Object.assign(
            sealed,
            isCold || staysWhole
              ? { [key]: envelope }
              : await this.#pieces.itemsFor(this.#platform[area], key, envelope),
          );
        }
        if (items.length) await this.#platform[area].set(sealed);
        for (const [{ key, isCold }, value] of items) {
          if (isCold) this.#cache.delete(key);
          else this.#cache.set(key, Promise.resolve(this.#stamped(value, sealed[key])));
        }
        const keys = removals.filter((slot) => slot.area === area).map(({ key }) => key);
        const pieces = await Promise.all(keys.map((key) => this.#pieces.keysFor(this.#platform[area], key)));
        if (keys.length) await this.#platform[area].remove([...keys, ...pieces.flat()]);
        for (const key of keys) this.#cache.delete(key);
      }
      if (isEnforced) this.#enforcedWrites++;
      return result;
    });
  }

  /** Returns a function that says that all which is stored by now has been enforced. */
  beginEnforcing(): () => Promise<unknown> {
    const seen = this.#enforcedWrites;
    return () => this.update(UNENFORCED, (was) => was && seen !== this.#enforcedWrites);
  }

  update<T>(slot: Slot<T>, change: (value: T) => T): Promise<T> {
    return this.transact(async (batch) => {
      const before = await this.read(slot);
      const after = change(before);
      if (after !== before) batch.put(slot, after);
      return after;
    });
  }

  /** What was kept aside and the person has not yet been told of. */
  async listAside(): Promise<Aside[]> {
    const { [ASIDE]: list } = await this.#platform.local.get([ASIDE]);
    return Array.isArray(list) ? (list as Aside[]) : [];
  }

  async readAside(key: string): Promise<string> {
    const { [key]: stored } = await this.#platform.local.get(key.startsWith(`${ASIDE}:`) ? [key] : []);
    return salvage(stored);
  }

  /** Only the notice goes. The copy stays. */
  dismissAside(key: string): Promise<void> {
    return this.#asides(async () => {
      await this.#platform.local.set({ [ASIDE]: (await this.listAside()).filter((it) => it.key !== key) });
    });
  }

  #stamped<T>(value: T, stored: unknown): T {
    if (typeof value === 'object' && value) this.#stamps.set(value, stampIn(stored));
    return value;
  }

  #keepAside(from: string, stored: unknown, isNewer: boolean): Promise<void> {
    const key = `${ASIDE}:${from}:${fingerprint(JSON.stringify(stored))}`;
    return this.#asides(async () => {
      if (key in (await this.#platform.local.get([key]))) return;
      await this.#platform.local.set({ [key]: stored, [ASIDE]: [...(await this.listAside()), { key, isNewer }] });
    });
  }
}
