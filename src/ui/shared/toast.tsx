import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf, t } from '../../common/translate';
import { REPEAT_MS } from './act-once';
import { track } from './work';

export interface Toast {
  text: string;
  undo?: () => Promise<unknown>;
  isError?: boolean;
}

const SHOWN_MS = 5000;
const toasts = new EventTarget();
let lastError: Toast | null = null;

export function toast(detail: Toast): void {
  if (detail.isError) lastError = detail;
  toasts.dispatchEvent(new CustomEvent('toast', { detail }));
}

/** Takes an error off the screen, unless another toast has replaced it. */
export function withdraw(detail: Toast | null): void {
  toasts.dispatchEvent(new CustomEvent('withdraw', { detail }));
}

export function showError(error: unknown): Toast {
  const shown = { text: messageOf(error), isError: true };
  toast(shown);
  return shown;
}

/** Runs what a person asked for, and tells them if it was refused. If it works, the error of an earlier try goes. */
export function attempt(work: Promise<unknown>): void {
  const earlier = lastError;
  track(work.then(() => withdraw(earlier), showError));
}

export function Toasts(): JSX.Element {
  const [shown, show] = useState<Toast | null>(null);
  const undoButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    toasts.addEventListener('toast', (event) => show((event as CustomEvent<Toast>).detail));
    toasts.addEventListener('withdraw', (event) => show((it) => (it === (event as CustomEvent).detail ? null : it)));
    addEventListener('hashchange', () => show((it) => (it?.isError ? null : it)));
  }, []);
  // An error or an Undo does not go with time.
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
