import fs from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { createApp } from '../../src/background/app/app.ts';
import { enforce } from '../../src/background/state/enforce.ts';
import { listen } from '../../src/background/listen.ts';
import { PASSES } from '../../src/background/state/keys.ts';
import { fakeSafari } from './fake-safari.js';
import { acrossProcesses } from './fake-storage.js';
import { FEATURES } from '../../src/background/features.ts';
import { re2Engine } from '../../src/core/rules/expression-engine.ts';
import { provideEngine } from '../../src/core/rules/expressions.ts';

export const MESSAGES = JSON.parse(fs.readFileSync('_locales/en/messages.json', 'utf8'));
const [facade] = buildSync({
  entryPoints: ['vendor/safari/browser.ts'],
  bundle: true,
  write: false,
  external: ['/js/*'],
}).outputFiles;
const runFacade = new Function(facade.text);
// Node cannot load `js/expressions.js`.
provideEngine(re2Engine);

/**
 * The real background and Safari's real facade, on a fake of Safari's API and a clock that the test moves. A worker that
 * is started `beside` another shares its storage, request rules and clock, as a worker's successor does, and as the
 * one that Chromium runs for private windows (`isPrivate`) does at the same time. `lag` slows its calls to those.
 */
export async function startBackground(options = {}) {
  const { now = Date.UTC(2026, 0, 5, 12), local = {}, extend = (it) => it, features = FEATURES } = options;
  const { beside, isPrivate = false, lag } = options;
  const api = fakeSafari(MESSAGES);
  if (beside) for (const part of ['storage', 'declarativeNetRequest', 'redirects']) api[part] = beside.api[part];
  api.extension.inIncognitoContext = isPrivate;
  Object.assign(api.storage.local.items, local);
  globalThis.browser = api;
  runFacade();
  const clock = beside?.clock ?? { now };
  const timers = new Set();
  const after = (ms, run) => {
    const timer = { ms, run };
    timers.add(timer);
    return () => timers.delete(timer);
  };
  let isStopped = false;
  const platform = { ...extend(globalThis.offramp) };
  for (const part of ['local', 'session', 'sync', 'requests'])
    platform[part] &&= acrossProcesses(platform[part], { lag, isStopped: () => isStopped });
  const app = createApp(platform, { now: () => clock.now, after }, features);
  listen(app);
  // Without a lag the fake answers at once, so all of the start-up is over by the next turn.
  await nextTurn();
  const send = (message, sender) => new Promise((resolve) => api.runtime.onMessage.fire(message, sender, resolve));
  const ask = async (type, fields, sender = { url: api.runtime.getURL('options.html') }) => {
    const reply = await send({ type, ...fields }, sender);
    if (!reply.ok) throw new Error(reply.error);
    return reply.value;
  };
  return {
    api,
    app,
    clock,
    timers,
    stop: () => void (isStopped = true),
    send: (message) => send(message, { url: api.runtime.getURL('options.html') }),
    ask,
    use: (fields) =>
      ask('settings.import', { text: JSON.stringify({ format: 'offramp', version: 1, ...fields }), mode: 'replace' }),
    fromBlockPage: (type, fields) =>
      ask(type, fields, { url: api.runtime.getURL('blocked.html'), tab: { id: 1 }, frameId: 0 }),
    fromPage: (url, type, fields, tab) =>
      ask(type, { url, ...fields }, { url, tab: { id: 1, url, ...tab }, frameId: 0 }),
  };
}

/** A background whose rules are installed for these groups, with a pass for each of these sites. */
export async function startBlocking({ groups, passes = [] }) {
  const background = await startBackground();
  await background.use({ groups });
  await background.app.store.update(PASSES, () => passes.map((site) => ({ site, until: background.clock.now + 1000 })));
  await enforce(background.app);
  return background;
}
