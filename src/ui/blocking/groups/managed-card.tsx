import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../../common/translate';
import { groupName } from '../../../core/schema/group-name';
import type { Group } from '../../../core/schema/settings';
import { Outline } from './card';

export function ManagedCard({ group, live }: { group: Group; live: ComponentChildren }): JSX.Element {
  return (
    <section class="card stack tight">
      <div class="row wrap">
        <h2 class="grow clip">{groupName(group)}</h2>
        <span class="soft small">{t('managed')}</span>
      </div>
      {live}
      <Outline group={group} />
    </section>
  );
}
