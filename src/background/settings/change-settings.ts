import { applyEdits, type Edit } from '../../core/changes/edit';
import { afterEdits } from '../../core/changes/pending';
import { mayLoosen } from '../../core/lock/may-loosen';
import { strictObjector } from '../../core/lock/strict-hours';
import type { Settings } from '../../core/schema/settings';
import type { Keys } from '../../protocol/messages/lock';
import type { Changed } from '../../protocol/messages/settings';
import type { App } from '../app';
import { throughLock } from '../lock/gate';
import { isLocked } from '../lock/is-locked';
import { PENDING } from '../lock/slots';
import { putSettings } from './restore-points';
import { SETTINGS } from './slots';

/** The only way to ask for a change of settings. Resolves once the new rules are in force, or the lock has it. */
export function changeSettings(app: App, editsFor: (settings: Settings) => Edit[], keys: Keys = {}): Promise<Changed> {
  return throughLock(app, keys, async (batch, gate) => {
    const before = await app.store.read(SETTINGS);
    const edits = editsFor(before);
    const after = applyEdits(before, edits);
    const objector = strictObjector(before, after, app.now());
    const isLoosening = objector ?? ((await isLocked(app)) && mayLoosen(before, after));
    const held = isLoosening && (await gate.admit({ edits }, objector));
    if (held) return held;
    await putSettings(app, batch, after);
    const waiting = await app.store.read(PENDING);
    if (waiting.length) batch.put(PENDING, afterEdits(waiting, edits, after));
    return {};
  });
}
