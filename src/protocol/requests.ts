import * as v from 'valibot';
import { EditSchema } from '../core/settings/edit';

const none = v.object({});
const url = v.string();

/** Every message that the background takes, with its fields. */
export const REQUESTS = {
  'settings.get': none,
  'settings.import': v.object({
    text: v.string(),
    mode: v.picklist(['replace', 'merge']),
    format: v.nullish(v.string()),
    preview: v.nullish(v.boolean()),
  }),
  'verdict.get': v.object({ url, at: v.nullish(v.string()) }),

  'settings.edit': v.object({ edits: v.array(EditSchema) }),
  'status.get': none,
  'aside.get': v.object({ key: v.string() }),
  'aside.dismiss': v.object({ key: v.string() }),
  'popup.get': none,
  'site.block': v.object({ host: v.string() }),
  'site.unblock': v.object({ url }),
  'recent.set': v.object({ sites: v.pipe(v.array(v.string()), v.maxLength(100)) }),
  'tabs.closeBlocked': none,

  'stop.get': v.object({ url, arriving: v.boolean(), count: v.boolean() }),
  'tab.leave': none,
  'frame.report': v.object({ token: v.optional(v.string()), event: v.picklist(['ready', 'leave']) }),

  'page.state': v.object({ url }),
  'page.load': v.object({ feature: v.picklist(['cover']) }),
  'page.hush': none,
};

export type RequestType = keyof typeof REQUESTS;
export type Fields<T extends RequestType> = v.InferOutput<(typeof REQUESTS)[T]>;

/** All that a content script may send. */
export const FROM_CONTENT: readonly RequestType[] = ['page.state', 'page.load', 'page.hush', 'tab.leave'];

/** All that Offramp's own frame inside a page may send, once that page's content script has vouched for it. */
export const FROM_FRAME: readonly RequestType[] = ['stop.get', 'frame.report'];
