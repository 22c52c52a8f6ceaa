import type { JSX } from 'preact';
import { ask } from '../../protocol/ask';
import type { Status } from '../../protocol/replies';
import { t } from '../../common/words';
import { download } from './download';
import { PendingChange } from './pending';
import { attempt } from './toast';

async function downloadAside(key: string): Promise<void> {
  download('offramp-kept-aside.json', await ask('aside.get', { key }), 'application/json');
}

export function Notices({ status }: { status: Status }): JSX.Element {
  return (
    <>
      {!status.hasAccess && (
        <div class="notice warn row wrap" role="alert">
          <span class="grow">{t('noAccess')}</span>
          <button class="primary" onClick={() => attempt(offramp.access.request())}>
            {t('giveAccess')}
          </button>
        </div>
      )}
      {status.aside.map(({ key, isNewer }) => (
        <div key={key} class="notice warn row wrap" role="alert">
          <span class="grow">{t(isNewer ? 'asideNewer' : 'asideUnreadable')}</span>
          <button onClick={() => attempt(downloadAside(key))}>{t('asideDownload')}</button>
          <button onClick={() => attempt(ask('aside.dismiss', { key }))}>{t('dismiss')}</button>
        </div>
      ))}
      {status.problems.map((problem) => (
        <p key={problem} class="notice warn" role="alert">
          {problem}
        </p>
      ))}
      {status.pending.map((change) => (
        <PendingChange key={change.id} {...change} />
      ))}
    </>
  );
}
