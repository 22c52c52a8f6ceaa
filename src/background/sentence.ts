import { phrase, Refusal, say } from '../core/text';
import type { App } from './app';

/** What to tell a person about a refusal, or about a fault. */
export function sentenceFor({ platform }: App, error: unknown): string {
  if (error instanceof Refusal) return say(error.phrase, platform.text);
  console.error('Offramp:', error);
  return say(phrase('failed', error instanceof Error ? error.message : String(error)), platform.text);
}
