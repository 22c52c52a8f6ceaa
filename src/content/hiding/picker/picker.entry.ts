import { t } from '../../../common/translate';
import { writtenSelector } from '../../../core/schema/shadow-selector';
import { ask } from '../../../protocol/ask';
import { isTouch } from '../../shared/card';
import { provide, type Context } from '../../shared/on-demand';
import { showChange } from '../../shared/show-alert';
import { createSheet, GONE } from '../../shared/style-sheet';
import { Choice } from './choice';
import { onDrag } from './on-drag';
import { showPanel, type Command } from './panel';
import { isPositional, selectorFor } from './selector';

const KEYS: Record<string, Command> = {
  ArrowUp: 'wider',
  ArrowDown: 'narrower',
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  p: 'preview',
  Enter: 'save',
  Escape: 'cancel',
};

function looksLikeFeed(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return element.role === 'feed' || (height >= innerHeight * 0.6 && width >= Math.min(450, innerWidth * 0.6));
}

function picker({ signal: lifetime }: Context, preset: string | true): void {
  const repairs = preset === true ? undefined : preset;
  if (document.querySelector('offramp-picker')) return;
  const picking = new AbortController();
  const signal = AbortSignal.any([lifetime, picking.signal]);
  const choice = new Choice();
  const setPreview = createSheet(signal);
  let [selector, isPreviewing] = ['', false];

  const preview = (on: boolean): void => {
    isPreviewing = on && selector !== '';
    setPreview(isPreviewing ? [[selector, GONE]] : []);
    panel.preview.ariaPressed = String(isPreviewing);
    panel.outline(choice.element);
  };
  /** Stops following the pointer, and takes the choice as it then stands. */
  const settle = (move?: () => void): void => {
    preview(false);
    move?.();
    if (!choice.element) return;
    selector = selectorFor(choice.element);
    panel.selector.textContent = writtenSelector(selector);
    panel.title.textContent = t('pickChosen');
    panel.isFeed.checked = repairs !== undefined || looksLikeFeed(choice.element);
    // On the site's other pages the same place often holds something else, such as its messages.
    panel.onlyHere.checked = panel.isFeed.checked || isPositional(selector);
    panel.avoid(choice.element);
    panel.outline(choice.element);
  };
  const save = async (): Promise<void> => {
    const picked = { selector, repairs, onlyHere: panel.onlyHere.checked, feed: panel.isFeed.checked };
    await showChange(
      () => ask('picked.add', picked),
      t('pickSaved'),
      () => ask('picked.undo', picked),
      lifetime,
    );
    picking.abort();
  };

  const run = (command: Command): void => {
    if (command === 'cancel') picking.abort();
    else if (command === 'wider') settle(() => choice.widen());
    else if (command === 'narrower') settle(() => choice.narrow());
    else if (command === 'previous' || command === 'next') settle(() => choice.step(command === 'next' ? 1 : -1));
    else if (!selector) settle();
    else if (command === 'preview') preview(!isPreviewing);
    else void save();
  };

  const panel = showPanel(run, signal);
  panel.title.textContent = t(repairs ? 'pickRepair' : isTouch() ? 'pickTap' : 'pickPoint');
  // A repair applies wherever its preset does.
  if (repairs) panel.onlyHere.parentElement?.remove();
  choice.pointAt(innerWidth / 2, innerHeight / 2);
  panel.outline(choice.element);
  panel.shield.addEventListener('pointermove', ({ x, y, pointerType }) => {
    if (!selector && pointerType !== 'touch') choice.pointAt(x, y);
    panel.outline(choice.element);
  });
  panel.shield.addEventListener('click', ({ x, y }) => settle(() => choice.pointAt(x, y)));
  panel.shield.addEventListener('wheel', ({ x, y, deltaY }) => choice.scrollAt(x, y, deltaY), { passive: true });
  onDrag(panel.shield, (x, y, by) => choice.scrollAt(x, y, by));
  addEventListener('scroll', () => panel.outline(choice.element), { capture: true, passive: true, signal });
  const onKey = (event: KeyboardEvent): void => {
    const command = KEYS[event.key];
    const isForButton = command === 'save' && panel.root.activeElement?.localName === 'button';
    if (!command || !event.isTrusted || event.ctrlKey || event.metaKey || event.altKey || isForButton) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    run(command);
  };
  addEventListener('keydown', onKey, { capture: true, signal });
}

provide('picker', picker);
