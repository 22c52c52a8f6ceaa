import { duration } from '../../common/format-time';
import { t } from '../../common/translate';
import type { Settings } from '../../core/schema/settings';
import { MINUTE } from '../../core/time/local-clock';
import { confirmInDialog } from '../shared/dialog';

/** True at once, unless the change makes the lock longer. That is asked about. */
export async function agreesToLock({ lock, breaks }: Settings, minutes: number): Promise<boolean> {
  const wait = duration(minutes * MINUTE);
  const text = t(breaks ? 'lockConfirmBreaks' : 'lockConfirm', wait);
  return minutes <= lock.delayMinutes || confirmInDialog(t('lockConfirmTitle', wait), text, t('lockAgree'));
}

/** Runs a change once `agreesToLock` does. */
export function confirmingLock(settings: Settings, minutes: number, run: () => void): void {
  void agreesToLock(settings, minutes).then((agreed) => agreed && run());
}
