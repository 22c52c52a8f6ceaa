import { ask } from '../../protocol/ask';
import { goBack } from '../../common/go-back';
import { t } from '../../common/words';
import { provide, type Context } from '../features';
import { element } from '../host';
import { showOverlay } from '../overlay';

const FALLBACK_AFTER_MS = 600;

function plainNotice(): HTMLElement {
  const notice = element(
    'div',
    'margin: 35vh 1em 0; text-align: center; font: 20px system-ui, sans-serif; position: relative; z-index: 1;',
  );
  const button = element('button', 'font: inherit; padding: 0.4em 1.2em;', t('goBack'));
  button.addEventListener('click', goBack);
  notice.append(element('p', '', t('stopTitle', location.hostname)), button);
  notice.animate({ visibility: ['hidden', 'hidden'] }, FALLBACK_AFTER_MS);
  return notice;
}

function cover(context: Context): void {
  const overlay = {
    page: 'blocked.html',
    title: t('name'),
    fallback: plainNotice(),
    onLeave: goBack,
    closesOnEscape: false,
  };
  showOverlay({ name: 'offramp-cover', ...overlay }, context);
  const pause = ({ target }: Event): void => {
    if (target instanceof HTMLMediaElement) target.pause();
  };
  addEventListener('play', pause, { capture: true, signal: context.signal });
  // The cover is up either way, and a page that is just leaving cannot be reached.
  ask('page.hush', {}).catch(() => undefined);
}

provide('cover', cover);
