import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { newGroup } from '../../../core/settings/document';
import type { Group } from '../../../core/settings/schema';
import { t } from '../../../common/words';
import { Heading, type ViewProps } from '../view';
import { GroupCard } from './card';
import { GroupEditor } from './editor';
import { TestAddress } from './test-address';

/** A fresh id, so that a new group never inherits the time used by a removed one. */
function blankGroup(): Group {
  return newGroup({ id: `group-${crypto.randomUUID().slice(0, 8)}` });
}

export function Groups({ settings }: ViewProps): JSX.Element {
  const [adding, setAdding] = useState<Group | null>(null);
  const groups = settings.groups.filter(({ id }) => id !== adding?.id);
  return (
    <>
      <Heading title={t('navGroups')} intro={t('groupsIntro')}>
        <button class="primary" disabled={adding !== null} onClick={() => setAdding(blankGroup())}>
          {t('groupAdd')}
        </button>
      </Heading>
      {adding && <GroupEditor group={adding} isNew onClose={() => setAdding(null)} />}
      {!groups.length && !adding && (
        <div class="card empty stack tight">
          <h2>{t('groupsEmptyTitle')}</h2>
          <p>{t('groupsEmpty')}</p>
        </div>
      )}
      {groups.map((group, index) => (
        <GroupCard key={group.id} group={group} index={index} />
      ))}
      <TestAddress groups={settings.groups} />
    </>
  );
}
