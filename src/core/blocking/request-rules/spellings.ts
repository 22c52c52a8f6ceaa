/** The expression for one punctuation mark, which an address may hold as it is or percent-escaped. */
export type Spell = (mark: string) => string;

/** The mark for a space or a plus in a query. It stands there as `+`, or escaped as either. */
export const SPACE = ' ';

export const escape = (text: string): string => (text === SPACE ? '+' : text).replace(/[.+?^$(){}|[\]\\*]/g, '\\$&');
const hexOf = (mark: string): string => (mark === SPACE ? '2[0b]' : mark.charCodeAt(0).toString(16).padStart(2, '0'));
export const percent: Spell = (mark) => `%${hexOf(mark)}`;

const SELDOM_ESCAPED = '-._';
/** What the usual encoders leave as it is: a strict one, the form encoder, `encodeURIComponent` and `encodeURI`. */
const HABITS = ['-._~', '-._* ', "-._~!*'()", "-._~!*'();:@&=+$,? ", ''];

export const eitherWay: Spell = (mark) => `(?:${escape(mark)}|${percent(mark)})`;
export const usualWays: Spell = (mark) => (SELDOM_ESCAPED.includes(mark) ? escape(mark) : eitherWay(mark));
/** Needs no `|`, but also matches a little more, as only an exception may. */
export const looseWay: Spell = (mark) => `[%${mark === '-' ? '-' : escape(mark)}](?:${hexOf(mark)})?`;

/**
 * Ways to spell these marks, each good for one pass over them in order. With few marks that is every mixture. With
 * more, each character is spelled alike throughout, and with many only the usual habits remain.
 */
export function spellingsOf(marks: string[], maxChoices: number): Spell[] {
  const habits = HABITS.map((kept) => (mark: string) => (kept.includes(mark) ? escape(mark) : percent(mark)));
  const distinct = [...new Set(marks)];
  const varied = distinct.length > maxChoices ? distinct.filter((it) => !SELDOM_ESCAPED.includes(it)) : distinct;
  const isFew = marks.length <= maxChoices;
  const choices = isFew ? marks.length : varied.length;
  const mixtures = Array.from({ length: choices > maxChoices ? 0 : 2 ** choices }, (_, bits): Spell => {
    let place = 0;
    return (mark) => {
      const bit = isFew ? place++ : varied.indexOf(mark);
      return bit >= 0 && (bits >> bit) & 1 ? percent(mark) : escape(mark);
    };
  });
  return [...habits, ...mixtures];
}
