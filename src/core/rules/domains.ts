/** Hashing a long list costs more than scanning it this often. */
const SCANS_BEFORE_HASHING = 100;

/** The plain domains in a list. They are only hashed once in real use, since a worker is often woken for one verdict. */
export class Domains {
  /** In the list's order, with any that it has twice. */
  readonly list: readonly string[];
  #set: Set<string> | undefined;
  #scans = 0;

  constructor(list: readonly string[]) {
    this.list = list;
  }

  has(name: string): boolean {
    if (++this.#scans > SCANS_BEFORE_HASHING) return (this.#set ??= new Set(this.list)).has(name);
    return this.list.includes(name);
  }
}
