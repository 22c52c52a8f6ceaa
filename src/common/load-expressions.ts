import { EngineNeeded, hasEngine, provideEngine, type ExpressionEngine } from '../core/rules/expressions';
import type { Platform } from '../platform';

declare global {
  /** Set by `js/expressions.js`. */
  var offrampEngine: ExpressionEngine | undefined;
}

type Loader = Pick<Platform, 'loadExpressionEngine'>;

export async function loadEngine({ loadExpressionEngine }: Loader): Promise<void> {
  if (hasEngine()) return;
  if (!globalThis.offrampEngine) await loadExpressionEngine();
  if (globalThis.offrampEngine) provideEngine(globalThis.offrampEngine);
}

/** Runs work that may meet a regular expression. If it does, the engine is loaded and the work starts again. */
export async function withExpressions<T>(loader: Loader, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof EngineNeeded)) throw error;
    await loadEngine(loader);
    return work();
  }
}
