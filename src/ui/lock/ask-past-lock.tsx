import { duration, moment } from '../../common/format-time';
import { t } from '../../common/translate';
import type { Needs } from '../../core/changes/commit';
import { WAY_OUT_MS } from '../../core/lock/strict-hours';
import { Refusal } from '../../core/phrases';
import { ask, type LockError } from '../../protocol/ask';
import type { Keys } from '../../protocol/messages/lock';
import type { Fields, RequestType, Value } from '../../protocol/table';
import { Field, submitting } from '../shared/controls';
import { askInDialog, confirmInDialog } from '../shared/dialog';

function askProof(needs: Needs, reason: string, typed: string): Promise<string | null> {
  const passage = needs.kind === 'passage' ? needs.text : null;
  const refuse = (event: Event): void => event.preventDefault();
  return askInDialog<string>(t(passage ? 'passageTitle' : 'passwordTitle'), (answer) => (
    <form
      class="stack"
      onSubmit={submitting((form) => answer((form.elements.namedItem('proof') as HTMLInputElement).value))}
    >
      <p role="alert">{reason}</p>
      {passage && <p class="notice">{passage}</p>}
      <Field label={t(passage ? 'passageField' : 'passwordField')}>
        {passage ? (
          <textarea
            name="proof"
            rows={4}
            required
            spellcheck={false}
            autocapitalize="off"
            onPaste={refuse}
            onDrop={refuse}
            defaultValue={typed}
          />
        ) : (
          <input name="proof" type="password" required autocomplete="off" />
        )}
      </Field>
      <div class="row wrap">
        <button type="button" onClick={() => answer(null)}>
          {t('cancel')}
        </button>
        <button class="primary">{t('unlock')}</button>
      </div>
    </form>
  ));
}

function askWayOut({ waitMs, until }: Needs & { kind: 'wayOut' }, reason: string): Promise<boolean> {
  const when = until ? moment(until, Date.now()) : t('whenIn', duration(waitMs));
  const agree = waitMs === WAY_OUT_MS ? t('strictAgree') : t('strictAgreeWhen', when);
  return confirmInDialog(t('strictTitle'), `${reason} ${t('strictWayOut')}`, agree);
}

/** Sends until the lock is satisfied, asking the person for whatever it wants. */
export async function pastLock<T>(send: (keys: Keys) => Promise<T>, keys: Keys = {}): Promise<T> {
  try {
    return await send(keys);
  } catch (error) {
    const { needs, message } = error as LockError;
    if (!needs) throw error;
    const more =
      needs.kind === 'wayOut'
        ? (await askWayOut(needs, message)) && { wayOut: true }
        : await askProof(needs, message, keys.password ?? '').then((password) => password !== null && { password });
    if (!more) throw new Refusal('lockUnchanged');
    return pastLock(send, { ...keys, ...more });
  }
}

/** `ask`, for a message that may loosen. */
export function askPastLock<T extends RequestType>(type: T, fields: Fields<T>): Promise<Value<T>> {
  return pastLock((keys) => ask(type, { ...fields, ...keys }));
}
