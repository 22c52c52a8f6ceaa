import { phrase, type Phrase } from '../../phrases';
import { endsLikeSite } from '../spelling';

const HANDLE = /^@[\p{L}\p{N}._-]+$/u;
const MISTYPED_SCHEME = /^(?!https?:\/\/)h?t{1,3}ps?(?::\/{1,3}|\/\/)([\p{L}\p{N}-]+\..+)$/iu;
/** Only these endings, since `a.com,de` may be a site and a note. */
const COMMA_FOR_DOT =
  /^(?:https?:\/\/)?(?:(?:www\.)?[\p{L}\p{N}-]+,(?:com|org|net)|[\p{L}\p{N}.-]+\.co,uk)(?:\/\S*)?$/iu;

/** Why a text is no site, where it is plain what the person meant by it. */
export function slipIn(text: string): Phrase | null {
  if (HANDLE.test(text) && !endsLikeSite(text.toLowerCase())) return phrase('skipHandle');
  const meant = COMMA_FOR_DOT.test(text) ? text.replace(',', '.') : MISTYPED_SCHEME.exec(text)?.[1];
  return meant ? phrase('skipTypo', meant.slice(0, 120)) : null;
}
