import { shaped } from '../core/shape';
import { Refusal } from '../core/text';
import type { Sender } from '../platform';
import type { Reply } from '../protocol/replies';
import { FROM_CONTENT, FROM_FRAME, REQUESTS, type RequestType } from '../protocol/requests';
import type { App } from './app';
import { dataHandlers } from './handlers/data';
import type { Handler, Handlers } from './handlers/handler';
import { hideHandlers } from './handlers/hide';
import { listHandlers } from './handlers/lists';
import { pageHandlers } from './handlers/page';
import { popupHandlers } from './handlers/popup';
import { recipeHandlers } from './handlers/recipe';
import { settingsHandlers } from './handlers/settings';
import { statsHandlers } from './handlers/stats';
import { stopHandlers } from './handlers/stop';
import { timeHandlers } from './handlers/time';
import { sentenceFor } from './sentence';
import { signalTab } from './signal';

const HANDLERS: Handlers = {
  ...settingsHandlers,
  ...popupHandlers,
  ...stopHandlers,
  ...pageHandlers,
  ...timeHandlers,
  ...listHandlers,
  ...statsHandlers,
  ...hideHandlers,
  ...recipeHandlers,
  ...dataHandlers,
};

function isKnown(type: unknown): type is RequestType {
  return typeof type === 'string' && Object.hasOwn(REQUESTS, type);
}

/** Any site can frame the block page, so a frame is trusted only if the tab's own probe made it. */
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
    const handler = HANDLERS[type] as Handler<RequestType>;
    return { ok: true, value: (await handler(app, shaped(REQUESTS[type], message), sender)) ?? null };
  } catch (error) {
    return { ok: false, error: sentenceFor(app, error) };
  }
}
