import { LockRefusal } from '../core/changes/commit';
import { shaped } from '../core/check-shape';
import { Refusal } from '../core/phrases';
import type { Sender } from '../platform';
import { REQUESTS, type Reply, type RequestType } from '../protocol/table';
import { FROM_CONTENT, FROM_FRAME } from '../protocol/trust';
import type { App, Handler } from './app/app';
import { errorText } from './app/faults';
import { signalTab } from './app/tabs';

function isKnown(type: unknown): type is RequestType {
  return typeof type === 'string' && Object.hasOwn(REQUESTS, type);
}

/** Any site can frame the block page, so a frame is trusted only if the tab's own content script made it. */
async function maySend(app: App, type: RequestType, token: unknown, { url, tab, frameId }: Sender): Promise<boolean> {
  if (!url.startsWith(app.platform.url(''))) return FROM_CONTENT.includes(type);
  if (!tab || frameId === 0) return true;
  if (!FROM_FRAME.includes(type) || typeof token !== 'string') return false;
  return (await signalTab(app, tab.id, 'vouch', { token })) === true;
}

export async function answer(app: App, message: unknown, sender: Sender): Promise<Reply<unknown>> {
  try {
    const { type, token } = (message ?? {}) as { type?: unknown; token?: unknown };
    if (!isKnown(type)) throw new Refusal('messageUnknown', JSON.stringify(type ?? null).slice(0, 60));
    if (!(await maySend(app, type, token, sender))) throw new Refusal('messageRefused', type);
    const handler = app.features.find(({ handlers }) => type in handlers)?.handlers[type] as Handler<RequestType>;
    return { ok: true, value: (await handler(app, shaped(REQUESTS[type], message), sender)) ?? null };
  } catch (error) {
    return { ok: false, error: errorText(app, error), ...(error instanceof LockRefusal && { needs: error.needs }) };
  }
}
