import { plainSpelling } from '../../core/pages/words';
import type { App } from '../app';
import { LockRefusal } from './lock-refusal';
import { PASSAGE } from './slots';

const WORDS = 30;

const plain = (text: string): string => plainSpelling(text).trim();

/** Throws, with the passage to type, unless that was typed. Each passage works once. */
export async function checkPassage({ platform, store }: App, typed: string | null): Promise<void> {
  const given = await store.read(PASSAGE);
  if (given && typed !== null && plain(typed) === plain(given)) {
    await store.update(PASSAGE, () => '');
    return;
  }
  const words = platform.text('passageWords', []).split(' ');
  const fresh = Array.from(crypto.getRandomValues(new Uint32Array(WORDS)), (n) => words[n % words.length]).join(' ');
  const isSlip = typed !== null && given !== '';
  const text = await store.update(PASSAGE, () => (isSlip ? given : fresh));
  throw new LockRefusal({ kind: 'passage', text }, isSlip ? 'passageWrong' : 'passageNeeded');
}
