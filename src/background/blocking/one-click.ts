import type { Edit } from '../../core/changes/edit';
import { blockEdits, unblockEdits } from '../../core/changes/one-click-edits';
import { Refusal } from '../../core/phrases';
import { parseAddress } from '../../core/rules/address';
import { withCopies } from '../../core/subscriptions/with-copies';
import type { Keys } from '../../protocol/messages/lock';
import type { Changed } from '../../protocol/messages/settings';
import type { App } from '../app';
import { changeSettings } from '../settings/change-settings';
import { SETTINGS } from '../settings/slots';
import { readCopies } from '../subscriptions/copies';

export function blockHost(app: App, host: string): Promise<Changed> {
  return changeSettings(app, (settings) => blockEdits(settings, host, app.platform.text('quickGroup', [])));
}

export async function unblockAddress(app: App, url: string, keys: Keys): Promise<Changed> {
  const address = parseAddress(url);
  if (!address) throw new Refusal('notAnAddress', url);
  const copies = await readCopies(app, (await app.store.read(SETTINGS)).groups);
  let undo: Edit[] = [];
  const changed = await changeSettings(
    app,
    (settings) => {
      const edits = unblockEdits(withCopies(settings, copies), address);
      undo = edits.map((edit) => ({ ...edit, add: edit.remove, remove: edit.add }));
      return edits;
    },
    keys,
  );
  return { ...changed, undo };
}
