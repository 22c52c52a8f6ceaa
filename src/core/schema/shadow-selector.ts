/** People write `host >>> part`. It is stored as valid CSS that matches nothing, so that an older release passes it over. */
const STORED = ' > offramp-shadow > ';

export function storedSelector(written: string): string {
  return written.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'| *>>> */g, (part) =>
    part.trim() === '>>>' ? STORED : part,
  );
}

/** A selector for the document, and then one for each shadow tree on the way in. */
export function stepsOf(selector: string): string[] {
  return selector.split(STORED);
}

export function writtenSelector(selector: string): string {
  return stepsOf(selector).join(' >>> ');
}
