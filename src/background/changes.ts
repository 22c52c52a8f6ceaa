import { applyEdits, type Edit } from '../core/settings/edit';
import type { Settings } from '../core/settings/schema';
import type { Changed } from '../protocol/replies';
import type { App } from './app';
import { enforce } from './enforce';
import { SETTINGS } from './storage/slots';

/** The only way in which settings change. Resolves once the new rules are in force. */
export async function changeSettings(app: App, editsFor: (settings: Settings) => Edit[]): Promise<Changed> {
  await app.store.update(SETTINGS, (settings) => applyEdits(settings, editsFor(settings)));
  await enforce(app);
  return {};
}
