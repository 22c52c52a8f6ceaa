import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../common/translate';
import { MAX_FOCUS_MINUTES } from '../../core/limits';
import { ask } from '../../protocol/ask';
import type { PopupView } from '../../protocol/messages/toolbar';
import { submitting } from '../shared/controls';
import { NumberBox } from '../shared/number-box';
import { useShortcuts } from '../toolbar/use-shortcuts';
import { RunningFocus } from './focus-status';

export function Focus({ now, minutes: last }: PopupView['focus']): JSX.Element {
  const [minutes, setMinutes] = useState(last);
  const keys = useShortcuts();
  if (now) return <RunningFocus focus={now} />;
  return (
    <form class="row inset" onSubmit={submitting(() => ask('focus.start', { minutes }))}>
      <span>{t('focusFor')}</span>
      <NumberBox label={t('focusMinutes')} value={minutes} isPositive max={MAX_FOCUS_MINUTES} onChange={setMinutes} />
      <span class="grow">{t('unitMinutes', minutes)}</span>
      <button title={keys?.focus}>{t('focusCommand')}</button>
    </form>
  );
}
