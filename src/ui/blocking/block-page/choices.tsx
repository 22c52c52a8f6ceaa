import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { goBack } from '../../../common/go-back';
import { t } from '../../../common/translate';
import { isStop } from '../../../core/schema/actions';
import { ask } from '../../../protocol/ask';
import type { StopView } from '../../../protocol/messages/blocking';
import { BreakButton } from '../../lock/break-button';
import { attempt } from '../../shared/toast';
import { PassButton } from '../../time/pass-button';
import { markEntry } from './history-state';

interface Props {
  view: StopView;
  isCover: boolean;
  isUnproven: boolean;
}

export function Choices({ view, isCover, isUnproven }: Props): JSX.Element {
  // A site can make a page that it opened leave or reload, as often as it likes.
  const countsLeaving = !isCover && !isUnproven;
  const { url, host, action, offer, redirectTo, isSaved } = view;
  const isDecided = useRef(false);
  const turnBack = (): void => {
    if (offer && !isDecided.current) attempt(ask('pass.decline', { url }));
    isDecided.current = true;
  };
  // Closing the tab, or the browser's own Back, is turning back too.
  useEffect(() => {
    if (countsLeaving) addEventListener('pagehide', turnBack);
    return () => removeEventListener('pagehide', turnBack);
  });
  // A reload looked like leaving, and was counted.
  useEffect(() => {
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    if (offer && countsLeaving && load?.type === 'reload') attempt(ask('pass.decline', { url, isMistake: true }));
  }, []);
  const leave = (): void => {
    turnBack();
    if (isCover) attempt(ask('frame.report', { event: 'leave' }));
    else goBack();
  };
  const goOn = (): void => {
    isDecided.current = true;
    if (!isCover) location.replace(url);
  };
  const askAgain = (): void => {
    markEntry(true);
    location.reload();
  };
  const takePass = async (): Promise<void> => {
    isDecided.current = true;
    await ask('pass.take', { url });
    goOn();
  };
  return (
    <div class="choices row wrap">
      <button class="primary" onClick={leave}>
        {t('goBack')}
      </button>
      {offer && offer.passesLeft !== 0 && <PassButton offer={offer} onTake={() => attempt(takePass())} />}
      {!isStop(action) && !isCover && <button onClick={askAgain}>{t('continueTo', host)}</button>}
      {redirectTo && (
        <a class="button" href={redirectTo} target="_blank" rel="noreferrer">
          {t('goTo', new URL(redirectTo).host)}
        </a>
      )}
      {url && isStop(action) && view.canSave && (
        <button disabled={isSaved} onClick={() => attempt(ask('saved.add', { url }))}>
          {t(isSaved ? 'savedForLater' : 'saveForLater')}
        </button>
      )}
      <BreakButton groups={view.breakFrom} onStart={goOn} />
    </div>
  );
}
