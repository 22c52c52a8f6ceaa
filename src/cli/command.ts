import type { Phrase } from '../core/text';

export interface Command {
  help: Phrase[];
  /** Throws a `Refusal` for input that it will not take, and a `UsageError` for wrong arguments. */
  run: (args: string[]) => Promise<void>;
}

export class UsageError extends Error {
  constructor(readonly phrase: Phrase) {
    super(phrase.key);
  }
}
