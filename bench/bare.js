import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { Rig } from '../test/support/rig.js';

const GECKO_ID = 'bare@offramp.test';
const UUID = '0ff7a3b0-0000-4000-8000-000000000002';

/** A browser whose only extension is made of these parts. As with Offramp, its origin is `rig.driver.origin`. */
async function startWith(name, parts, options = {}) {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'offramp-bare-'));
  const manifest = Object.assign(
    { manifest_version: 3, name: 'Bare', version: '1' },
    name === 'firefox' && { browser_specific_settings: { gecko: { id: GECKO_ID } } },
    ...parts.map(({ fields }) => fields),
  );
  const files = Object.assign({ 'manifest.json': JSON.stringify(manifest) }, ...parts.map((part) => part.files));
  for (const [file, text] of Object.entries(files)) await fs.writeFile(path.join(folder, file), text);
  await options.prepare?.(folder);
  const prefs = { ...options.prefs, 'extensions.webextensions.uuids': JSON.stringify({ [GECKO_ID]: UUID }) };
  const rig = await new Rig(name, { ...options, extension: null, prefs }).start();
  const id = await rig.browser.installExtension(folder);
  rig.driver.origin = name === 'firefox' ? `moz-extension://${UUID}` : `chrome-extension://${id}`;
  rig.browser.once('disconnected', () => fs.rm(folder, { recursive: true }));
  return rig;
}

function oneRule(requestDomains) {
  const rule = {
    id: 1,
    action: { type: 'redirect', redirect: { extensionPath: '/stop.html' } },
    condition: { requestDomains, resourceTypes: ['main_frame'] },
  };
  return {
    fields: {
      permissions: ['declarativeNetRequest'],
      host_permissions: ['<all_urls>'],
      declarative_net_request: { rule_resources: [{ id: 'rules', enabled: true, path: 'rules.json' }] },
      web_accessible_resources: [{ resources: ['stop.html'], matches: ['<all_urls>'] }],
    },
    files: { 'rules.json': JSON.stringify([rule]), 'stop.html': '<!doctype html><main><h1>Stopped</h1></main>' },
  };
}

function twoListeners(file) {
  return {
    fields: { content_scripts: [{ matches: ['http://*/*'], js: [file], run_at: 'document_start' }] },
    files: { [file]: "addEventListener('wheel', () => {}); chrome.runtime.onMessage.addListener(() => {});" },
  };
}

/** One request rule, and a block page of one line, which `rig.openOwn('stop.html')` opens. */
export const startBareRule = (name, domains) => startWith(name, [oneRule(domains)]);

/** The least that any page's script can do and still hear from its extension. */
export const startBareScript = (name, file, options) => startWith(name, [twoListeners(file)], options);

/** Both: the least that a blocker which can cover an open page must have. */
export const startBareBlocker = (name, domains, options) =>
  startWith(name, [oneRule(domains), twoListeners('bare.js')], options);
