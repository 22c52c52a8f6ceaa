import { render, type ComponentChildren, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../common/translate';

function Modal({
  title,
  onCancel,
  children,
}: {
  title: string;
  onCancel: () => void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    // The question is about a screen that is no longer shown.
    addEventListener('hashchange', onCancel);
    return () => removeEventListener('hashchange', onCancel);
  }, []);
  return (
    <dialog ref={dialog} class="card" aria-label={title} onClose={onCancel}>
      <div class="stack">
        <h2>{title}</h2>
        {children}
      </div>
    </dialog>
  );
}

/** Shows a question, and resolves with the answer, or with null if it is cancelled. */
export function askInDialog<T>(
  title: string,
  body: (answer: (value: T | null) => void) => JSX.Element,
): Promise<T | null> {
  const holder = document.body.appendChild(document.createElement('div'));
  return new Promise<T | null>((answer) => {
    render(
      <Modal title={title} onCancel={() => answer(null)}>
        {body(answer)}
      </Modal>,
      holder,
    );
  }).finally(() => {
    // Closing it first gives the focus back.
    holder.querySelector('dialog')?.close();
    render(null, holder);
    holder.remove();
  });
}

/** Whether the person agrees. Cancel comes first, and so has the focus. */
export async function confirmInDialog(title: string, text: string, agree: string): Promise<boolean> {
  const answer = await askInDialog<true>(title, (give) => (
    <>
      <p>{text}</p>
      <div class="row wrap">
        <button onClick={() => give(null)}>{t('cancel')}</button>
        <button class="primary" onClick={() => give(true)}>
          {agree}
        </button>
      </div>
    </>
  ));
  return answer === true;
}
