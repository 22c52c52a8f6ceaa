import { onceFor } from './once-for';

/** A short, stable name for a text: two FNV-1a passes with different primes. Not for secrets. */
export function fingerprint(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code, 0x5bd1e995);
  }
  return [a, b].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}

export const hashOfLines = onceFor((lines: string[]) => fingerprint(lines.join('\n')));
