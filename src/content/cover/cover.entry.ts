import { ask } from '../../protocol/ask';
import { goBackFromCover } from '../../common/go-back';
import { t } from '../../common/words';
import { provide, type Context } from '../features';
import { plainNotice, showOverlay } from '../overlay';

function cover(context: Context): void {
  const overlay = {
    page: 'blocked.html',
    title: t('name'),
    fallback: plainNotice(t('stopTitle', location.hostname), [t('goBack'), goBackFromCover]),
    onLeave: goBackFromCover,
    isCover: true,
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
