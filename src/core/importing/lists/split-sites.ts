import { withoutInnerStars } from '../../rules/read-list';
import { endsLikeSite } from '../spelling';

const SEPARATOR = /([,;|，；、،؛])/;
const MARKDOWN_LINK = /\[[^[\]]{0,300}\]\((\S{1,4096}?)(?: "[^"]{0,300}")?\)(?![^\s,;.])/g;
const QUOTES = /["“”„«»「」`]/g;
const WRAPPED = /^(?:['‘](.+)['’]|\((.+)\)|<(.+)>|\[([^:]+)\]|\*\*(.+)\*\*)\.?$/;
/** What stands between the items of a list that was pasted into one line. */
const LEFTOVER = /^(?:[-+&•·‐‑‒–—→]+|\d{1,3}[.)])$/;
/** `a.com - the news` and `a.com (the news)`. */
const REMARK = /\s(?:[-–—]{1,2}\s|\/\/\s|\()/;

function namesSite(text: string): boolean {
  const [, host = ''] = /^(?:[!+]?(?:https?:\/\/)?)([\p{L}\p{N}*._-]{1,253})(?:$|[/?:])/iu.exec(text) ?? [];
  return host.includes('.') && endsLikeSite(host.toLowerCase().replace(/\.$/, ''));
}

/** Inside a path or query a separator belongs to the address, unless another site plainly starts after it. */
function endsRule(rule: string, next: string): boolean {
  if (/^!?https?:\/\//i.test(next)) return true;
  if (rule.includes('?') || !namesSite(next)) return false;
  // As in `a.com/compare/b.com,c.com`.
  return !namesSite(rule.slice(rule.lastIndexOf('/') + 1));
}

/** The rules in a run of text that has no spaces. */
export function splitRun(run: string): string[] {
  const parts = run.split(SEPARATOR);
  while (parts.length > 1 && !parts.at(-1)) parts.length -= 2;
  const rules: string[] = [];
  let inPath = false;
  for (let at = 0; at < parts.length; at += 2) {
    const [piece = '', last = ''] = [parts[at], rules.at(-1)];
    if (inPath && !endsRule(last, piece)) rules[rules.length - 1] = `${last}${parts[at - 1] ?? ''}${piece}`;
    else {
      rules.push(piece);
      inPath = /[/?]/.test(piece.replace('://', ''));
    }
  }
  return rules.filter(Boolean);
}

/** Undoes what a word processor or an East Asian keyboard does to a site's name. */
function asOnKeyboard(word: string): string {
  const plain = word.replace(/^[^/]+:\/\/[^/]*|^[^/]*/, (start) =>
    start.replace(/[！-～]/g, (it) => it.normalize('NFKC')).replace(/[‐‑‒–—−]/g, '-'),
  );
  // `-a.com` cannot be registered, though `-a.b.com` can exist.
  return plain.replace(/^(?:\d{1,3}\)|-(?=https?:|www\.|[^./]+\.[^./]+(?:\/|$)))/i, '');
}

function unwrapped(word: string): string {
  const inner = WRAPPED.exec(word)?.slice(1).find(Boolean);
  return inner ? (WRAPPED.exec(inner)?.slice(1).find(Boolean) ?? inner) : word;
}

function wordsIn(text: string): string[] {
  const runs = text.replace(MARKDOWN_LINK, ' $1 ').replace(QUOTES, ' ').split(/\s+/);
  const words = runs.flatMap(splitRun).map(unwrapped);
  return words.filter((word) => words.length === 1 || !LEFTOVER.test(word)).map(asOnKeyboard);
}

/** The words of a line that may each be a rule, without the marks that people and programs put around them. */
export function splitSites(text: string, starIsBullet = false): { words: string[]; comment: string } {
  const line = withoutInnerStars(text, starIsBullet).trim();
  const hash = line.search(/(?:^|\s)#/);
  const [code, comment] = hash === -1 ? [line, ''] : [line.slice(0, hash), line.slice(hash).trim()];
  const at = code.search(REMARK);
  const isRemark =
    at > 0 && wordsIn(code.slice(0, at)).some(namesSite) && !wordsIn(code.slice(at)).some((it) => namesSite(it));
  if (!isRemark) return { words: wordsIn(code), comment };
  const remark = code.slice(at).replace(/^[\s/–—-]+/, '');
  return { words: wordsIn(code.slice(0, at)), comment: `# ${remark.trim()} ${comment}`.trim() };
}
