import { heldText } from '../../common/format-time';
import { messageOf, t } from '../../common/translate';
import type { Changed } from '../../protocol/messages/settings';
import { brand, button, float, row, type Choice } from './card';
import { element } from './shadow-host';

const CORNER = 'top: 16px; inset-inline-end: 16px; width: max-content; max-width: min(420px, 100% - 32px);';
const FOOT = 'bottom: 12%; inset-inline: 0; margin: auto; width: max-content; max-width: min(460px, 100% - 32px);';
const REPLACED = 'offramp-alert-replaced';

/** Shows a sentence and some choices, in place of any earlier alert, until one is chosen or `signal` is aborted. */
export function showAlert(
  text: string,
  choices: Choice[],
  signal: AbortSignal,
  place: 'corner' | 'foot' = 'corner',
): AbortSignal {
  const shown = new AbortController();
  const close = (): void => shown.abort();
  dispatchEvent(new Event(REPLACED));
  addEventListener(REPLACED, close, { signal: shown.signal });
  signal.addEventListener('abort', close, { signal: shown.signal });
  const { card } = float('offramp-alert', place === 'corner' ? CORNER : FOOT, shown.signal);
  const closing = ([label, choose]: Choice): Choice => [
    label,
    () => {
      close();
      choose();
    },
  ];
  card.role = 'alert';
  card.append(
    brand(),
    element('div', 'font-weight: 600;', text),
    row(...choices.map((choice, index) => button(closing(choice), index === 0))),
  );
  return shown.signal;
}

export function showNotice(text: string, signal: AbortSignal): void {
  showAlert(text, [[t('dismiss'), () => undefined]], signal);
}

/** Makes a change and says how it went: done, with Undo; held by the lock; or refused. */
export async function showChange(
  change: () => Promise<Changed>,
  done: string,
  undo: () => Promise<Changed>,
  signal: AbortSignal,
): Promise<void> {
  const isMade = async (make: () => Promise<Changed>): Promise<boolean> => {
    const problem = await make().then(({ pendingUntil }) => pendingUntil && heldText(pendingUntil), messageOf);
    if (problem) showNotice(problem, signal);
    return !problem;
  };
  if (await isMade(change))
    showAlert(
      done,
      [
        [t('done'), () => undefined],
        [t('undo'), () => void isMade(undo)],
      ],
      signal,
    );
}
