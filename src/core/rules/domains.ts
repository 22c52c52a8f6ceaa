/** Hashing a long list costs about as much as scanning it this often. */
const SCANS_BEFORE_HASHING = 24;

/** A set of names that is only hashed once it is in real use, since a worker is often woken for one verdict. */
export class Domains {
  readonly #names: string[] = [];
  #set: Set<string> | undefined;
  #scans = 0;

  add(name: string): void {
    this.#names.push(name);
    this.#set?.add(name);
  }

  has(name: string): boolean {
    return this.#set || ++this.#scans > SCANS_BEFORE_HASHING ? this.all().has(name) : this.#names.includes(name);
  }

  all(): ReadonlySet<string> {
    return (this.#set ??= new Set(this.#names));
  }
}
