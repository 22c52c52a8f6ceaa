import { phrase, type Phrase, type TextKey } from '../phrases';

/** A regular expression engine whose time is linear in the text. `compile` throws for syntax that it lacks. */
export interface ExpressionEngine {
  compile(source: string): (text: string) => boolean;
  /** Whether any web address at all holds a match. */
  canMatchAddress(source: string): boolean;
}

/** Thrown by code that met an expression before the engine was loaded. That code has changed nothing. */
export class EngineNeeded extends Error {}

/** The engine is large, so it is loaded only once an expression turns up. */
let engine: ExpressionEngine | undefined;

export function provideEngine(loaded: ExpressionEngine): void {
  engine = loaded;
}

export function hasEngine(): boolean {
  return engine !== undefined;
}

const MAX_LENGTH = 4096;
const LACKING: [RegExp, TextKey][] = [
  [/\(\?<?[=!]/, 'expressionLookAround'],
  [/\\[1-9k]/, 'expressionBackReference'],
];

/** A whole line such as `/…/`, or `!/…/` for an exception. */
export function isExpression(line: string): boolean {
  return line.endsWith('/') && /^!?\/.+\/$/.test(line);
}

export function sourceOf(line: string): string {
  return line.slice(line.indexOf('/') + 1, -1);
}

/** A test for addresses, or the reason why the source is no expression. */
export function compileExpression(source: string): ((text: string) => boolean) | Phrase {
  if (source.length > MAX_LENGTH) return phrase('ruleTooLong', MAX_LENGTH);
  if (!engine) throw new EngineNeeded();
  try {
    return engine.compile(source);
  } catch (error) {
    const lacking = LACKING.find(([syntax]) => syntax.test(source))?.[1];
    return lacking
      ? phrase(lacking)
      : phrase('expressionInvalid', (error as Error).message.replace(/^error parsing regexp: /, ''));
  }
}

/** For a source that compiles. */
export function canMatchAddress(source: string): boolean {
  if (!engine) throw new EngineNeeded();
  return engine.canMatchAddress(source);
}
