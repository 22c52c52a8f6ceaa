import { onceFor } from '../../core/once-for';
import type { App } from '../app/app';
import { SYNC } from './slots';

export const nextExchange = onceFor<App, { at: number }>(() => ({ at: Infinity }));

/** Whether sync is on, and would not hear of new use unless it is woken. */
export async function isSyncAtRest(app: App): Promise<boolean> {
  return nextExchange(app).at === Infinity && (await app.store.read(SYNC)) !== null;
}
