import * as v from 'valibot';
import { explain, Refusal } from '../../core/phrases';
import { storageKey } from '../storage/key';
import type { App } from './app';

/** The features that have failed since `enforce` last began, each with its error. */
export const FAULTS = storageKey('session', 'faults', v.record(v.string(), v.string()), {});

/** For work that nobody waits on. */
export function inBackground(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    console.error('Offramp:', error);
  });
}

/** What to tell a person about a refusal, or about a fault. */
export function errorText({ platform }: App, error: unknown): string {
  const cause = explain(error, platform.text);
  if (error instanceof Refusal) return cause;
  console.error('Offramp:', error);
  return platform.text('failed', [cause]);
}

/** For bookkeeping, which must never hold up a verdict. A failure becomes a notice, and gives undefined. */
export async function orNotice<T>(app: App, name: string, work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    const text = errorText(app, error);
    inBackground(app.store.update(FAULTS, (faults) => (faults[name] === text ? faults : { ...faults, [name]: text })));
    return undefined;
  }
}
