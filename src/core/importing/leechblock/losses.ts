import { phrase, type TextKey } from '../../phrases';
import type { Note } from '../imported';
import type { Options } from './options';

/* The options that are not carried over, each with the words in which a preview tells of it. */

const OFF_BY_DEFAULT: Record<string, TextKey> = {
  minBlock: 'lossMinimum',
  countAudio: 'lossCounting',
  activeTabMode: 'lossTabs',
  delayFirstMode: 'lossWaiting',
  filterMute: 'lossLooks',
  filterCustom: 'lossLooks',
  waitSecs: 'lossWaiting',
  reloadSecs: 'lossWaiting',
  addHistory: 'lossLooks',
  prevGenOpts: 'lossLock',
  prevAddons: 'lossGuards',
  prevSupport: 'lossGuards',
  prevProfiles: 'lossGuards',
  prevDebugging: 'lossGuards',
  prevExts: 'lossGuards',
  prevSettings: 'lossGuards',
  prevOverride: 'lossGuards',
  passwordRequire: 'lossLooks',
};

const ON_BY_DEFAULT: Record<string, TextKey> = {
  countFocus: 'lossCounting',
  delayAutoLoad: 'lossWaiting',
  delayCancel: 'lossWaiting',
  allowOverLock: 'lossFocusBreak',
  showKeyword: 'lossLooks',
  ignoreHash: 'lossFragment',
};

const GENERAL: Record<string, TextKey> = {
  clockOffset: 'lossClock',
  warnSecs: 'lossStyle',
  apt: 'lossLock',
  oa: 'lossLock',
  ora: 'lossLock',
  ignoreJumpSecs: 'lossCounting',
  allFocused: 'lossCounting',
  processActiveTabs: 'lossCounting',
  theme: 'lossStyle',
  customStyle: 'lossStyle',
  clockTimeFormat: 'lossStyle',
};

const TIMER = ['timerSize', 'timerLocation', 'timerBadge', 'timerMaxHours'];

const keysOf = (lost: [string, TextKey][]): string => lost.map(([key]) => key).join(', ');
const wordsOf = (lost: [string, TextKey][]): Note['inWords'] =>
  [...new Set(lost.map(([, words]) => words))].map((words) => phrase(words));

export function lossesOfSet(set: Options, name: string): Note[] {
  const lost = [
    ...Object.entries(OFF_BY_DEFAULT).filter(([key]) => set.isSet(key)),
    ...Object.entries(ON_BY_DEFAULT).filter(([key]) => !set.flag(key, true)),
  ];
  // A set that allows no override gets no break, in focus or out of it.
  const felt = lost.filter(([key]) => key !== 'allowOverLock' || set.flag('allowOverride'));
  return lost.length ? [{ ...phrase('noteSetOptions', name, keysOf(lost)), inWords: wordsOf(felt) }] : [];
}

/** Offramp has no switch for open pages or for the timer's looks, so those are named whatever their value. */
export function generalLosses(general: Options, sets: Options[]): Note[] {
  const inSets = (key: string): boolean => sets.some((set) => set.text(key) !== '');
  const lost = Object.entries(GENERAL).filter(([key]) => general.isSet(key));
  const timer = TIMER.filter((key) => general.text(key));
  return [
    lost.length > 0 && { ...phrase('noteGeneral', keysOf(lost)), inWords: wordsOf(lost) },
    inSets('activeBlock') && { ...phrase('noteActiveBlock'), inWords: [phrase('lossOpenPages')] },
    timer.length > 0 && { ...phrase('noteTimer', timer.join(', ')), inWords: [phrase('lossStyle')] },
  ].filter((note) => note !== false);
}
