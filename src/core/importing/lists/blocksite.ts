import { phrase } from '../../phrases';
import { splitLine, withoutBullet, withoutInnerStars } from '../../rules/read-list';
import { isMatchPattern } from '../match-pattern';
import { inQuery, splitHost } from '../spelling';
import { HEADER_LINE } from './header';
import type { LineReader } from './lines';

/** A Block Site rule must match the whole address, and its `*` runs on from the host into the path and query. */
function rulesFor(pattern: string): string[] {
  if (!pattern.includes('/')) {
    return /^\*[^.*].*\*$/.test(pattern) ? [pattern, `*/${pattern}`, `*?${pattern}`] : [pattern];
  }
  const [host, rest] = splitHost(pattern);
  if (rest === '/*') return [host];
  const path = rest.endsWith('*') || rest.includes('?') ? rest : `${rest.replace(/\/$/, '')}/$`;

  return [host + path, ...(host.endsWith('*') ? [`${host}/*${path}`] : []), ...inQuery(host, rest)];
}

export const readBlockSiteLine: LineReader = (text, into) => {
  if (HEADER_LINE.test(text)) {
    into.skip(text, phrase('skipText'));
    return;
  }
  for (const word of splitLine(withoutInnerStars(withoutBullet(text), into.starIsBullet)).words) {
    const mark = word.startsWith('!') ? '!' : '';
    const written = word.slice(mark.length).replace(/^https?:\/\//i, '');
    // `?` stands for any one character, but before `name=` or `*` it was plainly copied from an address.
    const pattern = written.replace(/\?(?![\w-]{1,99}=|\*$)/g, '*');
    if (isMatchPattern(written)) into.add(mark + written, word);
    else if (/[()[\]{}|^$\\]/.test(pattern)) into.skip(word, phrase('skipRegexp'));
    else if (pattern.includes('#')) into.skip(word, phrase('skipFragment'));
    else {
      if (pattern !== written && into.notes.length < 20) into.notes.push(phrase('noteOneCharacter', word));
      into.addAll(mark, rulesFor(pattern), word);
    }
  }
};
