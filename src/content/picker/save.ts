import { heldText } from '../../common/format';
import { messageOf, t } from '../../common/words';
import { ask } from '../../protocol/ask';
import type { Fields } from '../../protocol/requests';
import { showAlert, showNotice } from '../alert/show';

/** Saves a pick, and offers to undo it. */
export async function savePick(picked: Fields<'picked.add'>, signal: AbortSignal): Promise<void> {
  const tell = (error: unknown): void => showNotice(messageOf(error), signal);
  const undo = async (): Promise<void> => {
    const { pendingUntil } = await ask('picked.undo', picked);
    if (pendingUntil) showNotice(heldText(pendingUntil), signal);
  };
  await ask('picked.add', picked).then(
    () =>
      showAlert(
        t('pickSaved'),
        [
          [t('done'), () => undefined],
          [t('undo'), () => void undo().catch(tell)],
        ],
        signal,
      ),
    tell,
  );
}
