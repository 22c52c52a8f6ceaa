import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import type { Settings } from '../../core/schema/settings';
import { MINUTE } from '../../core/time/local-clock';
import { confirmInDialog } from '../shared/dialog';

/** Runs a change at once or, if it makes the lock longer, once that is agreed. */
export function confirmingLock({ lock }: Settings, minutes: number, run: () => void): void {
  const wait = duration(minutes * MINUTE);
  if (minutes <= lock.delayMinutes) run();
  else
    void confirmInDialog(t('lockConfirmTitle', wait), t('lockConfirm', wait), t('lockAgree')).then(
      (agreed) => agreed && run(),
    );
}
