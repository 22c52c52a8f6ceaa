import type { RequestEngine } from './rule';

/** What is left of the browser's quotas, and which expressions it takes. */
export class Room {
  rules: number;
  regexes: number;
  readonly #engine: RequestEngine;
  readonly #supported = new Map<string, boolean>();

  constructor(engine: RequestEngine, reserved: number) {
    this.#engine = engine;
    this.rules = engine.maxRules - reserved;
    this.regexes = engine.maxRegexRules - reserved;
  }

  /** How many more expressions there is room for. */
  get free(): number {
    return Math.max(0, Math.min(this.rules, this.regexes));
  }

  spend(expressions: number): void {
    this.rules -= expressions;
    this.regexes -= expressions;
  }

  /** Keeps room for that many expressions out of the work's reach. */
  async holdingBack<T>(expressions: number, work: () => Promise<T>): Promise<T> {
    this.spend(expressions);
    const result = await work();
    this.spend(-expressions);
    return result;
  }

  /** Takes room for all of the expressions, or for none. */
  async take(patterns: string[]): Promise<boolean> {
    if (patterns.length > this.free) return false;
    for (const pattern of patterns) {
      const isSupported = this.#supported.get(pattern) ?? (await this.#engine.supports(pattern));
      this.#supported.set(pattern, isSupported);
      if (!isSupported) return false;
    }
    this.spend(patterns.length);
    return true;
  }
}
