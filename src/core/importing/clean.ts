import { Refusal } from '../phrases';
import { refuseBinary } from './binary';
import { checkSize } from './size';

/** UTF-16 that was read as UTF-8 on its way here. Its ASCII is whole, with a zero beside each character. */
const MISREAD_UTF16 = /^\ufffd{0,2}\0?(?:[\t\n\r -~]\0){4}/;

/** What comes along when text is copied from a terminal, a forum or a chat. */
// eslint-disable-next-line no-control-regex -- a colour code starts with Escape
const COLOUR_CODE = /\x1b\[[\d;]{0,20}m/g;
const CODE_FENCE = /^```\w*$/gm;
const TITLE_OVER_JSON = /^[^\n{[<]{1,200}(?=\n\s*\{\s*")/;

export function withoutPasteMarks(text: string): string {
  return text
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(COLOUR_CODE, '')
    .replace(CODE_FENCE, '');
}

/** The text with LF line ends and no byte-order mark, or a refusal if it cannot be anyone's settings. */
export function cleanText(input: string): string {
  checkSize(input.length);
  let text = MISREAD_UTF16.test(input) ? input.replace(/^\ufffd+|\0/g, '') : input;
  refuseBinary(text);
  text = text.replace(/^(?:\ufeff|ï»¿){1,4}/, '');
  // DOS ends a file with Ctrl-Z, and some programs pad with zeros.
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text.charAt(end - 1))) end--;
  text = withoutPasteMarks(text.slice(0, end)).replace(TITLE_OVER_JSON, '');
  if (!text.trim()) throw new Refusal('importEmpty');
  if (/^<(?:[!?]|[a-z][a-z0-9]*[\s>/])/i.test(text.trimStart())) throw new Refusal('importHtml');
  return text;
}

/** A line without the space, quotes and empty cells that a spreadsheet or a copy leaves around it. */
export function bareLine(line: string): string {
  let end = line.length;
  while (end > 0 && /[\s,;]/.test(line.charAt(end - 1))) end--;
  const text = line
    .slice(0, end)
    .replace(/^[\s,]+/, '')
    .replace(/[\u200b-\u200f\u2060]/g, '');
  return /^["'“‘]([^"“”]*)["'”’]$/.exec(text)?.[1]?.trim() ?? text;
}
