import { phrase, type Phrase } from '../../phrases';
import { parseAddress } from '../../rules/address';
import type { Group } from '../../schema/settings';
import type { Options } from './options';

const PASS_MINUTES = 5;
const OWN_PAGE = /(?:^|\/)(blocked|delayed|password)\.x?html(?:\?|$)/i;

function pauseOf(set: Options, name: string, notes: Phrase[]): Group['pause'] {
  const allowed = set.number('delayAllowMins') ?? 0;
  const passMinutes = allowed > 0 ? Math.min(allowed, 525_600) : PASS_MINUTES;
  if (allowed <= 0 || !set.flag('delayFirst', true)) notes.push(phrase('notePassLength', name, passMinutes));
  return { seconds: Math.min(Math.max(set.number('delaySecs') ?? 60, 0), 86_400), passMinutes, passesPerDay: null };
}

export function actionOf(set: Options, number: number, name: string, notes: Phrase[]): Partial<Group> {
  if (set.flag('closeTab')) return { action: 'close' };
  if (set.flag('applyFilter')) {
    notes.push(phrase('noteFilter', name, set.text('filterName') || 'grayscale'));
    return { action: 'fade' };
  }
  const url = set.text('blockURL');
  // A page of the same name on the web is LeechBlock's only if it takes LeechBlock's fields.
  const page = parseAddress(url) && !/\?\$S&\$U$/i.test(url) ? undefined : OWN_PAGE.exec(url)?.[1]?.toLowerCase();
  if (page === 'delayed') return { action: 'pause', pause: pauseOf(set, name, notes) };
  if (page === 'password') notes.push(phrase('notePasswordPage', name));
  if (page || !url) return { action: 'block' };
  const redirectTo = url.replaceAll('$S', String(number)).replace(/\$[UK]/g, '');
  if (!parseAddress(redirectTo)) {
    notes.push(phrase('noteBadBlockPage', name, url.slice(0, 200)));
    return { action: 'block' };
  }
  if (/\$[UK]/.test(url)) notes.push(phrase('noteRedirectFields', name));
  return { action: 'redirect', redirectTo };
}
