import { ask } from '../../../protocol/ask';
import type { Changed } from '../../../protocol/replies';
import { report } from '../../shared/change';
import { toast } from '../../shared/toast';

/** Makes a sweeping change, and offers to put back everything that it touched. */
export async function withUndo(change: () => Promise<Changed>, done: string, withHistory = false): Promise<void> {
  const text = await ask('settings.export', { withHistory });
  const changed = await change();
  if (changed.pendingUntil) report(changed);
  else toast({ text: done, undo: () => ask('settings.import', { text, mode: 'replace' }).then(report) });
}
