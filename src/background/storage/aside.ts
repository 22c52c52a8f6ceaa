import { fingerprint } from '../../core/fingerprint';
import { isRecord } from '../../core/is-record';
import type { Aside } from '../../protocol/messages/settings';
import type { Disk } from './disk';
import { createQueue } from './queue';
import { readVersion1 } from './version-1';

const LIST = 'aside';

/** Copies of stored values that could not be opened, and the list of those that the person has yet to be told of. */
export class KeptAside {
  readonly #disk: Disk;
  readonly #inTurn = createQueue();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  async list(): Promise<Aside[]> {
    const { [LIST]: list } = await this.#disk.get([LIST]);
    return Array.isArray(list) ? (list as Aside[]) : [];
  }

  /** What a person can download: plain JSON if possible, or else what is there. */
  async read(key: string): Promise<string> {
    const { [key]: stored } = await this.#disk.get(key.startsWith(`${LIST}:`) ? [key] : []);
    if (!isRecord(stored) || typeof stored.json !== 'string') return JSON.stringify(stored ?? null);
    if (stored.version !== 1) return stored.json;
    const { json, parse } = await readVersion1(this.#disk.get, key, stored);
    try {
      return JSON.stringify(parse());
    } catch {
      return json;
    }
  }

  /** Only the notice goes. The copy stays. */
  dismiss(key: string): Promise<void> {
    return this.#inTurn(async () => {
      await this.#disk.set({ [LIST]: (await this.list()).filter((it) => it.key !== key) }, true);
    });
  }

  keep(from: string, remains: unknown, isNewer: boolean): Promise<void> {
    const key = `${LIST}:${from}:${fingerprint(JSON.stringify(remains))}`;
    return this.#inTurn(async () => {
      if (key in (await this.#disk.get([key]))) return;
      await this.#disk.set({ [key]: remains, [LIST]: [...(await this.list()), { key, isNewer }] }, true);
    });
  }
}
