import { isXml } from '../shared/document-kind';
import { provide, type Context } from '../shared/on-demand';
import { onWindow } from '../shared/on-window';
import { styleElement, styleRoot } from '../shared/root-style';
import { createSheet } from '../shared/style-sheet';

const GREY = 'grayscale(1)';
const TOP_LAYER = ':modal, :popover-open, :fullscreen';

/** The top layer is painted outside the root, and so outside its filter. */
function fade({ signal }: Context): void {
  styleRoot('filter', GREY, signal);
  if (isXml) return;
  const setRules = createSheet(signal);
  const greyed = new WeakSet<Element>();
  const reach = (path: EventTarget[]): void => {
    setRules([[`${TOP_LAYER}, ::backdrop`, `filter: ${GREY} !important;`]]);
    // The sheet does not reach into shadow trees. What opens there shows by taking the focus or the screen.
    for (const it of path) {
      if (!(it instanceof Element) || it.getRootNode() === document || greyed.has(it) || !it.matches(TOP_LAYER))
        continue;
      greyed.add(it);
      styleElement(it, 'filter', GREY, signal);
    }
  };
  reach([]);
  for (const type of ['focusin', 'fullscreenchange', 'toggle'] as const)
    onWindow(type, (event) => reach(event.composedPath()), signal);
}

provide('fade', fade);
