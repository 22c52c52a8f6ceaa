import type { JSX } from 'preact';
import { duration } from '../../common/format-time';
import { listed, t } from '../../common/translate';
import { isStop, meanwhileOf } from '../../core/schema/actions';
import { ask } from '../../protocol/ask';
import type { PopupView, ThisSite } from '../../protocol/messages/toolbar';
import type { Fields } from '../../protocol/table';
import { Hiding } from '../hiding/popup-hiding';
import { askPastLock } from '../lock/ask-past-lock';
import { BreakButton } from '../lock/break-button';
import { WallSwitch } from '../scrolling/popup-wall';
import { report } from '../shared/change-settings';
import { attempt } from '../shared/toast';
import { useShortcuts } from '../toolbar/use-shortcuts';
import { ChannelButtons } from './popup-channel';

export function block(host: string): void {
  attempt(ask('site.block', { host }).then(report));
}

async function unblock(fields: Fields<'site.unblock'>): Promise<void> {
  const changed = await askPastLock('site.unblock', fields);
  report(changed, { done: changed.said.join(' ') || t('unblockNothing'), canUndo: changed.said.length > 0 });
}

function stateOf({ action, group, unblockFrom, leftMs, isOnHold }: ThisSite): string {
  if (group === null) return t(isStop(action) ? 'focusNotListed' : 'siteOpen');
  if (isOnHold) return t('siteWhenOn', group);
  if (isStop(action)) return t('siteBlocked', unblockFrom.length ? listed(unblockFrom) : group);
  if (leftMs !== null) return t('siteLeft', duration(leftMs), group);
  return t(meanwhileOf(action) === 'greyPage' ? 'siteFaded' : 'siteListed', group);
}

/** The one likely action is a wide button, and the others follow it quietly. */
function Actions(site: ThisSite): JSX.Element {
  const { url, tabId, groupId } = site;
  const keys = useShortcuts();
  const isOpen = !isStop(site.action);
  const hasRecipe = isOpen && site.hasRecipe;
  const mayBlock = isOpen && !site.isOnHold;
  return (
    <div class="actions row wrap">
      {hasRecipe && (
        <button
          class="primary likely"
          title={keys?.recipe}
          onClick={() => attempt(ask('recipe.open', site).then(() => window.close()))}
        >
          {t('recipeOpen')}
        </button>
      )}
      {mayBlock && (
        <button
          class={hasRecipe ? 'quiet' : 'primary likely'}
          title={keys?.['block-site']}
          onClick={() => block(site.host)}
        >
          {t('blockSite')}
        </button>
      )}
      <ChannelButtons {...site} />
      <BreakButton groups={site.breakFrom} />
      {site.isManaged && <span class="soft">{t('managed')}</span>}
      {site.unblockFrom.length > 0 && (
        <button class="quiet" onClick={() => attempt(unblock({ url, tabId }))}>
          {t('unblock')}
        </button>
      )}
      {isOpen && groupId !== null && (
        <button
          class="quiet"
          title={t('unlistFrom', site.host, site.group ?? '')}
          onClick={() => attempt(unblock({ url, groupId }))}
        >
          {t('unlist')}
        </button>
      )}
      {site.group === null && site.domain !== site.host && (
        <button class="quiet clip" onClick={() => block(site.domain)}>
          {t('blockDomain', site.domain)}
        </button>
      )}
    </div>
  );
}

export function SiteCard({ view: { site } }: { view: PopupView }): JSX.Element {
  if (!site) return <p class="card empty">{t('siteNone')}</p>;
  const isOpen = !isStop(site.action);
  return (
    <section class="card stack">
      <div>
        <h2 class="clip">{site.host}</h2>
        <p class={isOpen ? 'soft clip' : 'soft'}>{stateOf(site)}</p>
      </div>
      <Actions {...site} />
      {isOpen && (
        <div class="page-tools stack">
          <WallSwitch {...site} />
          <Hiding {...site} />
        </div>
      )}
    </section>
  );
}
