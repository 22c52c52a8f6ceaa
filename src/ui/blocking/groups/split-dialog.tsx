import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../common/translate';
import { CHANNEL_SITE } from '../../../core/pages/channels';
import { newNarrowing, sitesIn, sitesLeftOpen, splitGroup } from '../../../core/pages/split-group';
import type { Group } from '../../../core/schema/settings';
import { isMetered } from '../../../core/time/budget';
import { Field } from '../../shared/controls';
import { askInDialog } from '../../shared/dialog';
import { some } from './pages-summary';

const MAX_CHOICES = 200;

interface Outcome {
  rest: Group;
  part?: Group;
}

/** Says which sites would open, if the edit narrows the group for the first time. */
export function narrowingWarning(before: Group | null, after: Group): string | null {
  const narrowing = newNarrowing(before, after);
  if (narrowing === 'channels') return t('splitChannels', some(sitesLeftOpen(after), 'conjunction'));
  return narrowing && t('splitWords', some([...sitesIn(after), ...(after.lists ?? [])], 'conjunction'));
}

function Choice(props: { group: Group; warning: string; answer: (outcome: Outcome | null) => void }): JSX.Element {
  const { group, warning, answer } = props;
  const choices = group.words?.block.length ? sitesIn(group).slice(0, MAX_CHOICES) : [];
  const [site, setSite] = useState(choices.find((it) => it.includes(CHANNEL_SITE)) ?? choices[0]);
  return (
    <>
      <p>{warning}</p>
      {site && (
        <Field label={t('splitSite')}>
          <select value={site} onChange={(event) => setSite(event.currentTarget.value)}>
            {choices.map((it) => (
              <option key={it}>{it}</option>
            ))}
          </select>
        </Field>
      )}
      <p>
        {t('splitHow', site ?? CHANNEL_SITE)} {isMetered(group) && t('splitLimits')}
      </p>
      <div class="row wrap">
        <button onClick={() => answer(null)}>{t('cancel')}</button>
        <button onClick={() => answer({ rest: group })}>{t('splitDecline')}</button>
        <button class="primary" onClick={() => answer(splitGroup(group, site))}>
          {t('splitAgree')}
        </button>
      </div>
    </>
  );
}

/** The group as it is to be saved, and the part that was split from it. Null if the person cancels. */
export async function offerSplit(before: Group | null, after: Group): Promise<Outcome | null> {
  const warning = narrowingWarning(before, after);
  if (!warning) return { rest: after };
  return askInDialog<Outcome>(t('splitTitle'), (answer) => <Choice group={after} warning={warning} answer={answer} />);
}
