import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '../../common/translate';
import { ruleForHost } from '../../core/changes/one-click-edits';
import { DEFAULT_BUDGET } from '../../core/limits';
import type { Group } from '../../core/schema/settings';
import { newGroup } from '../../core/settings/document';
import { isMetered } from '../../core/time/budget';
import { Heading, type ViewProps } from '../shared/options-layout';
import { useRemote } from '../shared/use-background';
import { GroupCard } from './groups/card';
import { freshGroupId } from './groups/draft';
import { GroupEditor } from './groups/editor';
import { LiveState, OnHold } from './groups/live-state';
import { ManagedCard } from './groups/managed-card';
import { useUsage } from './groups/use-usage';
import { TestAddress } from './test-address';

function blankGroup(fields?: Partial<Group>): Group {
  return newGroup({ ...fields, id: freshGroupId() });
}

/** From “Limit this site” in the statistics. */
function limitFor(site: string): Group {
  return blankGroup({ name: site, rules: [ruleForHost(site)], budget: DEFAULT_BUDGET });
}

export function Groups({ settings, argument }: ViewProps): JSX.Element {
  const [adding, setAdding] = useState<Group | null>(null);
  useEffect(() => {
    if (argument) setAdding(limitFor(decodeURIComponent(argument)));
  }, [argument]);
  const managed = useRemote('managed.get', {}) ?? [];
  const groups = settings.groups.filter(({ id }) => id !== adding?.id);
  const usage = useUsage([...groups, ...managed].some((group) => group.enabled && isMetered(group)));
  const live = (group: Group, isOn: boolean): JSX.Element | null => {
    if (!group.enabled || !usage) return null;
    return isOn ? <LiveState group={group} usage={usage} /> : <OnHold />;
  };
  return (
    <>
      <Heading title={t('navGroups')} intro={t('groupsIntro')}>
        <button class="primary" disabled={adding !== null} onClick={() => setAdding(blankGroup())}>
          {t('groupAdd')}
        </button>
      </Heading>
      {adding && <GroupEditor key={adding.id} group={adding} isNew onClose={() => setAdding(null)} />}
      {!groups.length && !managed.length && !adding && (
        <div class="card empty stack tight">
          <h2>{t('groupsEmptyTitle')}</h2>
          <p>{t('groupsEmpty')}</p>
          <a href="#welcome">{t('groupsStarters')}</a>
        </div>
      )}
      {groups.map((group) => (
        <GroupCard key={group.id} group={group} live={live(group, settings.enabled)} />
      ))}
      {managed.map((group) => (
        <ManagedCard key={group.id} group={group} live={live(group, true)} />
      ))}
      <TestAddress groups={[...managed, ...settings.groups]} />
    </>
  );
}
