import * as v from 'valibot';
import { duration } from '../../common/format-time';
import { LockRefusal } from '../../core/changes/commit';
import { waitAfter } from '../../core/lock/guesses';
import { plainSpelling } from '../../core/pages/words';
import { SECOND } from '../../core/time/local-clock';
import type { App } from '../app/app';
import { storageKey } from '../storage/key';
import { PASSWORD } from './keys';

/** PBKDF2 with SHA-256, at the work factor that OWASP advises. */
const ROUNDS = 600_000;

/** Wrong guesses in a row, and when the next may be made. */
const GUESSES = storageKey(
  'local',
  'guesses',
  v.object({ failures: v.number(), notBefore: v.number() }),
  { failures: 0, notBefore: 0 },
  { canWait: true },
);

/** The passage that was last handed out. */
const PASSAGE = storageKey('session', 'passage', v.string(), '');

type PasswordHash = NonNullable<ReturnType<typeof PASSWORD.empty>>;

const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export async function hashPassword(
  password: string,
  salt = hex(crypto.getRandomValues(new Uint8Array(16))),
  rounds = ROUNDS,
): Promise<PasswordHash> {
  const utf8 = new TextEncoder();
  // Keyboards differ in how they compose accents.
  const key = await crypto.subtle.importKey('raw', utf8.encode(password.normalize('NFKC')), 'PBKDF2', false, [
    'deriveBits',
  ]);
  const bits = await crypto.subtle.deriveBits(
    { name: 'PBKDF2', hash: 'SHA-256', salt: utf8.encode(salt), iterations: rounds },
    key,
    256,
  );
  return { salt, rounds, hash: hex(new Uint8Array(bits)) };
}

/** Throws unless the guess is right. Each guess is counted before it is tried, so sending many at once gains nothing. */
async function checkPassword({ store, now }: App, stored: PasswordHash, guess: string): Promise<void> {
  const wait = await store.transact(async (batch) => {
    const { failures, notBefore } = await store.read(GUESSES);
    // The clock may have been ahead at the last guess.
    const left = Math.min(notBefore - now(), waitAfter(failures));
    if (left > 0) batch.put(GUESSES, { failures, notBefore: now() + left });
    else batch.put(GUESSES, { failures: failures + 1, notBefore: now() + waitAfter(failures + 1) });
    return left;
  });
  if (wait > 0) throw new LockRefusal({ kind: 'password' }, 'passwordWait', duration(Math.max(wait, SECOND)));
  if ((await hashPassword(guess, stored.salt, stored.rounds)).hash !== stored.hash)
    throw new LockRefusal({ kind: 'password' }, 'passwordWrong');
  await store.update(GUESSES, GUESSES.empty);
}

const PASSAGE_WORDS = 30;

const plain = (text: string): string => plainSpelling(text).trim();

/** Throws, with the passage to type, unless that was typed. Each passage works once. */
async function checkPassage({ platform, store }: App, typed: string | null): Promise<void> {
  const given = await store.read(PASSAGE);
  if (given && typed !== null && plain(typed) === plain(given)) {
    await store.update(PASSAGE, () => '');
    return;
  }
  const words = platform.text('passageWords', []).split(' ');
  const fresh = Array.from(crypto.getRandomValues(new Uint32Array(PASSAGE_WORDS)), (n) => words[n % words.length]).join(
    ' ',
  );
  const isSlip = typed !== null && given !== '';
  const text = await store.update(PASSAGE, () => (isSlip ? given : fresh));
  throw new LockRefusal({ kind: 'passage', text }, isSlip ? 'passageWrong' : 'passageNeeded');
}

/** Throws unless the password, or with none set the passage, was typed. */
export async function checkProof(app: App, typed: string | null): Promise<void> {
  const stored = await app.store.read(PASSWORD);
  if (!stored) await checkPassage(app, typed);
  else if (typed === null) throw new LockRefusal({ kind: 'password' }, 'passwordNeeded');
  else await checkPassword(app, stored, typed);
}
