import { MAX_IMPORT_BYTES } from '../../core/importing/size';
import { MAX_IMPORT_MIB } from '../../core/limits';
import { Refusal } from '../../core/phrases';
import type { ListState } from '../../core/subscriptions/list-state';
import { MINUTE, SECOND } from '../../core/time/local-clock';
import type { App } from '../app/app';
import { inBackground } from '../app/faults';

/** Browsers stop a background after 30 s without a call to them, whatever it is downloading. */
const SILENCE_MS = 20 * SECOND;
const STAY_AWAKE_MS = 5 * SECOND;
export const DOWNLOAD_MS = 2 * MINUTE;

const CONDITIONS = { etag: 'If-None-Match', 'last-modified': 'If-Modified-Since' };

export interface Download {
  bytes: Uint8Array;
  conditions: ListState['conditions'];
}

function conditionsFrom({ headers }: Response): Download['conditions'] {
  const conditions: Download['conditions'] = {};
  for (const [given, asked] of Object.entries(CONDITIONS)) {
    const value = headers.get(given);
    if (value) conditions[asked] = value;
  }
  return conditions;
}

async function readBody({ body }: Response, onProgress: () => void): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    size += chunk.length;
    if (size > MAX_IMPORT_BYTES) throw new Refusal('listTooLarge', MAX_IMPORT_MIB);
    chunks.push(chunk);
    onProgress();
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Aborts after a silence, or when the whole takes too long. */
function watchdog({ after, now, platform }: App): { signal: AbortSignal; feed: () => void; end: () => void } {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const cancelWhole = after(DOWNLOAD_MS, abort);
  let cancelSilence = after(SILENCE_MS, abort);
  let calledAt = now();
  return {
    signal: controller.signal,
    feed: () => {
      cancelSilence();
      cancelSilence = after(SILENCE_MS, abort);
      if (now() - calledAt < STAY_AWAKE_MS) return;
      calledAt = now();
      inBackground(platform.access.isGranted());
    },
    end: () => {
      cancelWhole();
      cancelSilence();
      abort();
    },
  };
}

/** Null if the list has not changed. Throws only a `Refusal`. */
export async function download(app: App, url: string, conditions: Download['conditions']): Promise<Download | null> {
  const { signal, feed, end } = watchdog(app);
  try {
    const response = await fetch(url, {
      headers: conditions,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      cache: 'no-store',
      signal,
    });
    feed();
    // The manifest's `connect-src` stops a redirect to http before it is sent. This stands behind that.
    if (response.redirected && !response.url.startsWith('https:')) throw new Refusal('listUnreachable');
    if (response.status === 304 && Object.keys(conditions).length) return null;
    if (!response.ok || response.status === 206) throw new Refusal('listRefused', String(response.status));
    return { bytes: await readBody(response, feed), conditions: conditionsFrom(response) };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(signal.aborted ? 'listTimedOut' : 'listUnreachable');
  } finally {
    end();
  }
}
