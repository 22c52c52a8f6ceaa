import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../../common/translate';
import { ruleIn } from '../../../core/rules/read-list';
import { groupName } from '../../../core/schema/group-name';
import type { Group } from '../../../core/schema/settings';
import { switchTo } from '../../lock/switch-off';
import { change } from '../../shared/change-settings';
import { RemoveButton, Switch } from '../../shared/controls';
import { ListLines } from '../../subscriptions/list-status';
import { GroupEditor } from './editor';
import { summaryOf } from './summary';

const NAMED = 4;

function sitesOf(group: Group): string {
  const rules = group.rules.filter((entry) => !entry.startsWith('#'));
  const named = rules.slice(0, NAMED).map(ruleIn).join(', ');
  if (!named && group.lists?.length) return '';
  return rules.length > NAMED ? t('groupRulesMore', named, rules.length - NAMED) : named || t('groupNoRules');
}

export function Outline({ group, children }: { group: Group; children?: ComponentChildren }): JSX.Element {
  return (
    <>
      <p>{group.enabled ? summaryOf(group) : t('summaryOff')}</p>
      {Boolean(group.lists?.length) && <ListLines group={group} />}
      <div class="row">
        <p class="grow soft clip">{sitesOf(group)}</p>
        {children}
      </div>
    </>
  );
}

export function GroupCard({ group, live }: { group: Group; live: ComponentChildren }): JSX.Element {
  const [state, setState] = useState<'shown' | 'editing' | 'edited'>('shown');
  const editButton = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (state === 'edited') editButton.current?.focus();
  }, [state]);
  if (state === 'editing') return <GroupEditor group={group} isNew={false} onClose={() => setState('edited')} />;
  const [id, name] = [group.id, groupName(group)];
  const remove = (): void => change({ kind: 'group.remove', id }, { done: t('removed', name) });
  return (
    <section class="card stack tight">
      <div class="row">
        <h2 class="grow clip">{name}</h2>
        <Switch
          bare
          label={t('groupEnabled', name)}
          checked={group.enabled}
          onChange={(enabled) => switchTo(enabled, group)}
        />
      </div>
      {live}
      <Outline group={group}>
        <button
          ref={editButton}
          class="quiet"
          aria-label={t('groupEditNamed', name)}
          onClick={() => setState('editing')}
        >
          {t('edit')}
        </button>
        <RemoveButton name={name} onClick={remove} />
      </Outline>
    </section>
  );
}
