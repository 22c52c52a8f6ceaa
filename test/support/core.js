import fc from 'fast-check';
import { readRules } from '../../src/core/rules/list.ts';
import { ACTIONS } from '../../src/core/settings/choices.ts';
import { parseSettings } from '../../src/core/settings/document.ts';
import { emptyLedger } from '../../src/core/time/usage.ts';

export const settingsOf = (fields) => parseSettings({ format: 'offramp', version: 1, ...fields });
export const usageOf = (fields) => ({ ...emptyLedger(), passes: [], ...fields });

const oneOf = (words) => fc.constantFrom(...words.split(' ').map((word) => (word === '-' ? '' : word)));
const joined = (...parts) => fc.tuple(...parts).map((words) => words.join(''));

/** Small vocabularies, so that rules and addresses often meet. */
export const anyRule = joined(
  oneOf('- - !'),
  oneOf('a.com a.com m.a.com www.a.com b.org *.a.com * *a* m*.com bücher.de *büch* 10.0.0.1'),
  oneOf('- - - - :443 :80 :8080'),
  oneOf('- - - /$ /x /x/ /x/y /x/* /*/y /*y* /x* /x/$ /*/$ /é /*a9* /@me /a%2fb /*/*'),
  oneOf('- - - - ?v=1 ?v=1&t=2 ?v ?v= ?v=*1 ?q=é'),
);
export const anyUrl = joined(
  oneOf('http:// https://'),
  oneOf('a.com a.com m.a.com www.a.com x.m.a.com ba.com b.org xn--bcher-kva.de 10.0.0.1'),
  oneOf('- - - :8080 :443 :80'),
  oneOf('/ / /x /X/ /x/y /xy /z/y/1 /x// /%C3%A9 /%C3%89 /a9 /@me /a%2Fb /a/b'),
  oneOf('- - ?v=1 ?t=2&v=1 ?v=12 ?v ?u=/x/y ?q=%C3%A9'),
  oneOf('- - #/x/y?v=1'),
).map((url) => new URL(url).href);

export const anyRules = fc.array(anyRule, { maxLength: 6 }).map((rules) => readRules(rules).rules);
export const anyAction = fc.constantFrom(...ACTIONS);
