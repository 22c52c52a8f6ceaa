import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf, t } from '../../common/translate';
import { REPEAT_MS } from './act-once';

interface Toast {
  text: string;
  undo?: () => Promise<unknown>;
  isError?: boolean;
}

const SHOWN_MS = 5000;
const toasts = new EventTarget();

export function toast(detail: Toast): void {
  toasts.dispatchEvent(new CustomEvent('toast', { detail }));
}

/** Runs what a person asked for, and tells them if it was refused. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => toast({ text: messageOf(error), isError: true }));
}

export function Toasts(): JSX.Element {
  const [shown, show] = useState<Toast | null>(null);
  const undoButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    toasts.addEventListener('toast', (event) => show((event as CustomEvent<Toast>).detail));
    addEventListener('hashchange', () => show((it) => (it?.isError ? null : it)));
  }, []);
  // An error or an Undo stays until it is dismissed or replaced.
  useEffect(() => {
    if (!shown || shown.isError || shown.undo) return undefined;
    const timer = setTimeout(() => show(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  // The button that removed something has gone with it, and a keyboard would be left nowhere. Undo waits for a
  // repeated Enter to pass.
  useEffect(() => {
    const isOnControl = (): boolean => (document.activeElement as HTMLElement).tabIndex >= 0;
    const timer = setTimeout(() => isOnControl() || undoButton.current?.focus(), REPEAT_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  const undo = (): void => {
    show(null);
    if (shown?.undo) attempt(shown.undo());
  };
  return (
    <div class="toasts" role="status">
      {shown && (
        <div class="toast row">
          <span class="grow">{shown.text}</span>
          {shown.undo && (
            <button ref={undoButton} class="quiet" onClick={undo}>
              {t('undo')}
            </button>
          )}
          <button class="quiet" onClick={() => show(null)}>
            {t('dismiss')}
          </button>
        </div>
      )}
    </div>
  );
}
