import { t } from '../../common/translate';
import { createHost, element, type HostName } from './shadow-host';

export const COLORS = {
  page: 'light-dark(#f7f5ef, #151b19)',
  card: 'light-dark(#fff, #1e2623)',
  line: 'light-dark(#dcd8cc, #46534d)',
  ink: 'light-dark(#1d2623, #e9ede9)',
  soft: 'light-dark(#56625d, #a5b2ac)',
  accent: 'light-dark(#1f6f5c, #78cdb3)',
  onAccent: 'light-dark(#fff, #0d211b)',
};

export const CARD = `box-sizing: border-box; display: grid; gap: 12px; padding: 16px 18px; border: 1px solid ${COLORS.line};
  border-radius: 14px; color-scheme: light dark; background: ${COLORS.card}; color: ${COLORS.ink};
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; text-size-adjust: none; direction: ${t('direction')};`;
export const isTouch = (): boolean => matchMedia('(pointer: coarse)').matches;
export const fingerRoom = (): string => (isTouch() ? 'min-height: 44px; min-width: 44px;' : '');
const BUTTON = 'padding: 0.45em 1em; border-radius: 10px; font: inherit; font-weight: 550; cursor: pointer;';
const PRIMARY = `border: 1px solid ${COLORS.accent}; background: ${COLORS.accent}; color: ${COLORS.onAccent};`;
const PLAIN = `border: 1px solid ${COLORS.line}; background: none; color: inherit;`;

/** A choice that `repeats` is meant to be made again and again. Any other acts once for a double click. */
export type Choice = [label: string, choose: () => void, repeats?: boolean];

export function button([label, choose, repeats]: Choice, isPrimary = false): HTMLButtonElement {
  const made = element('button', BUTTON + fingerRoom() + (isPrimary ? PRIMARY : PLAIN), label);
  made.addEventListener('click', ({ detail }) => (repeats === true || detail < 2) && choose());
  // A click must not take the focus from what the person is typing in.
  made.addEventListener('mousedown', (event) => event.preventDefault());
  return made;
}

/** Says whose card this is, so that it is not taken for the site's own. */
export function brand(): HTMLElement {
  return element('div', `margin-bottom: -8px; color: ${COLORS.accent}; font-size: 12px; font-weight: 600;`, t('name'));
}

export function row(...children: Node[]): HTMLElement {
  const made = element('div', 'display: flex; flex-wrap: wrap; gap: 8px; align-items: center;');
  made.append(...children);
  return made;
}

/** Below 1 where a phone shrinks a page that was made for a wide screen. */
export const pageScale = (): number => Math.min(1, visualViewport?.scale ?? 1);

export function undoShrinking(host: HTMLElement, signal: AbortSignal): void {
  const fit = (): void => host.style.setProperty('zoom', String(1 / pageScale()), 'important');
  fit();
  visualViewport?.addEventListener('resize', fit, { signal });
}

/** Puts a card in the top layer, above the page's own dialogs and full-screen video, without taking the focus. */
export function float(name: HostName, place: string, signal: AbortSignal): { card: HTMLElement; root: ShadowRoot } {
  const { host, root } = createHost(
    name,
    `display: block; position: fixed; direction: ${t('direction')}; ${place} z-index: 2147483647;`,
    signal,
  );
  undoShrinking(host, signal);
  const card = element('div', `${CARD} box-shadow: 0 6px 28px #0004;`);
  root.append(card);
  host.popover = 'manual';
  document.documentElement.append(host);
  host.showPopover();
  return { card, root };
}
