import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { duration } from '../../common/format';
import { t } from '../../common/words';
import { MINUTE } from '../../core/time/wall';

export function ConfirmLock({
  minutes,
  onAnswer,
}: {
  minutes: number;
  onAnswer: (agreed: boolean) => void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const wait = duration(minutes * MINUTE);
  const answer = (agreed: boolean): void => {
    dialog.current?.close();
    onAnswer(agreed);
  };
  return (
    <dialog ref={dialog} class="card" aria-labelledby="confirm-title" onCancel={() => answer(false)}>
      <div class="stack">
        <h2 id="confirm-title">{t('lockConfirmTitle', wait)}</h2>
        <p>{t('lockConfirm', wait)}</p>
        <div class="row">
          <button type="button" onClick={() => answer(false)}>
            {t('cancel')}
          </button>
          <button type="button" class="primary" onClick={() => answer(true)}>
            {t('lockAgree')}
          </button>
        </div>
      </div>
    </dialog>
  );
}
