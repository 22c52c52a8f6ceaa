import { t } from '../../../common/translate';
import { button, COLORS, fingerRoom, float, isTouch, pageScale, row } from '../../shared/card';
import { element } from '../../shared/shadow-host';

export type Command = 'wider' | 'narrower' | 'previous' | 'next' | 'preview' | 'save' | 'cancel';

function checkbox(text: string): [HTMLLabelElement, HTMLInputElement] {
  const label = element('label', `display: flex; flex: 1 1 8em; gap: 6px; align-items: center; ${fingerRoom()}`);
  const box = Object.assign(element('input', `flex: none; margin: 0; accent-color: ${COLORS.accent};`), {
    type: 'checkbox',
  });
  label.append(box, text);
  return [label, box];
}

export interface Panel {
  root: ShadowRoot;
  /** Takes the pointer from the page and its frames. */
  shield: HTMLElement;
  title: HTMLElement;
  selector: HTMLElement;
  preview: HTMLElement;
  onlyHere: HTMLInputElement;
  isFeed: HTMLInputElement;
  outline(around: Element | undefined): void;
  /** Moves to the top or the foot of the window, whichever hides less of the element. */
  avoid(chosen: Element): void;
}

function evenRow(...buttons: HTMLElement[]): HTMLElement {
  for (const it of buttons) it.style.cssText += 'flex: auto; padding-inline: 0.4em;';
  const made = row(...buttons);
  made.style.gap = '6px';
  return made;
}

export function showPanel(run: (command: Command) => void, signal: AbortSignal): Panel {
  const { card, root } = float('offramp-picker', 'inset: 0;', signal);
  card.style.cssText += `position: fixed; inset-inline-end: 8px; bottom: 8px; width: min(440px, 100% - 16px);
    gap: 8px; padding: 12px; font-size: 14px; outline: 0;`;
  Object.assign(card, { role: 'dialog', ariaLabel: t('pickStart'), tabIndex: -1 });
  const shield = element('div', 'position: fixed; inset: 0; cursor: crosshair;');
  const frame = element(
    'div',
    'position: fixed; box-sizing: border-box; border: 2px solid #1f9d7d; background: #1f9d7d33; pointer-events: none;',
  );
  const title = element('div', 'font-weight: 600;');
  const selector = Object.assign(element('code', `color: ${COLORS.soft}; font-size: 13px;`), {
    role: 'status',
    dir: 'ltr',
  });
  const [[hereLabel, onlyHere], [feedLabel, isFeed]] = [checkbox(t('pickOnlyHere')), checkbox(t('pickIsFeed'))];
  const preview = button([t('pickPreview'), () => run('preview')]);
  const moves = evenRow(
    button([t('pickWider'), () => run('wider'), true]),
    button([t('pickNarrower'), () => run('narrower'), true]),
    button([t('pickPrevious'), () => run('previous'), true]),
    button([t('pickNext'), () => run('next'), true]),
  );
  card.append(
    title,
    selector,
    moves,
    row(hereLabel, feedLabel),
    evenRow(button([t('save'), () => run('save')], true), preview, button([t('cancel'), () => run('cancel')])),
  );
  if (!isTouch()) card.append(element('div', `color: ${COLORS.soft}; font-size: 12px;`, t('pickKeys')));
  root.prepend(shield, frame);
  card.focus();
  const outline = (around: Element | undefined): void => {
    const { x, y, width, height } = around?.getBoundingClientRect() ?? new DOMRect();
    const px = (length: number): string => `${length * pageScale()}px`;
    Object.assign(frame.style, {
      display: width ? 'block' : 'none',
      left: px(x),
      top: px(y),
      width: px(width),
      height: px(height),
    });
  };
  const place = (isOnTop: boolean): void => {
    Object.assign(card.style, { top: isOnTop ? '8px' : 'auto', bottom: isOnTop ? 'auto' : '8px' });
  };
  const avoid = (chosen: Element): void => {
    const part = chosen.getBoundingClientRect();
    const hiddenAt = (isOnTop: boolean): number => {
      place(isOnTop);
      const { top, bottom, left, right } = card.getBoundingClientRect();
      const isBeside = part.right <= left || part.left >= right;
      return isBeside ? 0 : Math.max(0, Math.min(bottom, part.bottom) - Math.max(top, part.top));
    };
    // It stays put unless moving helps much, so that a button is still there for a second press.
    const isOnTop = card.style.bottom === 'auto';
    place(hiddenAt(!isOnTop) < hiddenAt(isOnTop) / 2 ? !isOnTop : isOnTop);
  };
  return { root, shield, title, selector, preview, onlyHere, isFeed, outline, avoid };
}
