import { existsSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { releaseFolder, writeWhole } from './files';

const Entry = v.object({
  /** When the step finished. */
  done: v.optional(v.string()),
  /** The store's id for work that it has accepted and not finished. */
  operation: v.optional(v.string()),
  /** A request went out whose outcome is unknown. */
  unanswered: v.optional(v.boolean()),
});
const Saved = v.object({
  commit: v.string(),
  hashes: v.record(v.string(), v.string()),
  steps: v.record(v.string(), Entry),
});
type Entry = v.InferOutput<typeof Entry>;
type Saved = v.InferOutput<typeof Saved>;

/** The record of one version's release. A step has an entry from the moment it starts. */
export class Journal {
  readonly file: string;
  readonly #saved: Saved;

  constructor(version: string, commit: string) {
    this.file = `${releaseFolder(version)}/record.json`;
    const fresh = { commit, hashes: {}, steps: {} };
    const saved = existsSync(this.file) ? read(this.file) : fresh;
    this.#saved = saved;
    if (saved.commit === commit) return;
    if (this.sentAnything) throw otherCommit(version, saved.commit);
    this.#saved = fresh;
  }

  /** Only the steps of stores and GitHub have a colon in their names. */
  get sentAnything(): boolean {
    return Object.keys(this.#saved.steps).some((step) => step.includes(':'));
  }

  get hashes(): Record<string, string | undefined> {
    return this.#saved.hashes;
  }

  pin(hashes: Record<string, string>): void {
    this.#saved.hashes = hashes;
    this.#save();
  }

  entry(step: string): Entry {
    return this.#saved.steps[step] ?? {};
  }

  note(step: string, changes: Entry = {}): void {
    this.#saved.steps[step] = { ...this.entry(step), ...changes };
    this.#save();
  }

  finish(step: string): void {
    this.note(step, { done: new Date().toISOString(), operation: undefined, unanswered: undefined });
  }

  #save(): void {
    writeWhole(this.file, `${JSON.stringify(this.#saved, null, 2)}\n`);
  }
}

export function otherCommit(version: string, commit: string): Error {
  return new Error(
    `Version ${version} belongs to another commit. To finish its release, run \`git switch --detach ${commit}\` ` +
      'and try again. To release this commit, give it a new version with gulp prepare-release.',
  );
}

function read(file: string): Saved {
  try {
    return v.parse(Saved, JSON.parse(readFileSync(file, 'utf8')));
  } catch (cause) {
    throw new Error(`${file} is damaged. Repair it, or see "A lost record" in docs/dev/releasing.md.`, { cause });
  }
}
