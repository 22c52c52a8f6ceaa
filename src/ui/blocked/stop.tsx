import type { JSX } from 'preact';
import { isStop } from '../../core/settings/choices';
import { ask } from '../../protocol/ask';
import { goBack } from '../../common/go-back';
import type { StopView } from '../../protocol/replies';
import { t } from '../../common/words';
import { Logo } from '../shared/controls';
import { useRemote } from '../shared/remote';
import { attempt } from '../shared/toast';

function titleOf({ action, host }: StopView): string {
  if (!host) return t('stopTitleUnknown');
  return t(isStop(action) ? 'stopTitle' : 'stopOver', host);
}

export function Stop({ first, isCover }: { first: StopView; isCover: boolean }): JSX.Element {
  const view = useRemote('stop.get', { url: first.url, arriving: false, count: false }, first) ?? first;
  const leave = (): void => (isCover ? attempt(ask('frame.report', { event: 'leave' })) : goBack());
  return (
    <main class="stop stack">
      <Logo size={40} />
      <div class="stack tight">
        <h1>{titleOf(view)}</h1>
        {view.group && <p class="soft">{t('stopGroup', view.group)}</p>}
      </div>
      {view.message && <blockquote>{view.message}</blockquote>}
      <div class="choices row wrap">
        <button class="primary" onClick={leave}>
          {t('goBack')}
        </button>
        {!isStop(view.action) && !isCover && (
          <button onClick={() => location.reload()}>{t('continueTo', view.host)}</button>
        )}
        {view.redirectTo && (
          <a class="button" href={view.redirectTo} target="_blank" rel="noreferrer">
            {t('goTo', new URL(view.redirectTo).host)}
          </a>
        )}
      </div>
      {view.host && (
        <p class="counts row soft small">
          <span>
            <strong>{view.stops.today.toLocaleString()}</strong> {t('stopToday')}
          </span>
          <span>
            <strong>{view.stops.total.toLocaleString()}</strong> {t('stopTotal')}
          </span>
        </p>
      )}
    </main>
  );
}
