import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { Rig } from '../test/support/rig.js';

/** A browser whose only extension is these manifest fields and files. */
async function startWith(fields, files) {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'offramp-bare-'));
  const manifest = JSON.stringify({ manifest_version: 3, name: 'Bare', version: '1', ...fields });
  for (const [name, text] of Object.entries({ 'manifest.json': manifest, ...files }))
    await fs.writeFile(path.join(folder, name), text);
  const rig = await new Rig('chromium', { extension: null }).start();
  rig.extensionId = await rig.browser.installExtension(folder);
  rig.browser.once('disconnected', () => fs.rm(folder, { recursive: true }));
  return rig;
}

/** One request rule, and a block page of one line. */
export function startBareRule(requestDomains) {
  const rule = {
    id: 1,
    action: { type: 'redirect', redirect: { extensionPath: '/stop.html' } },
    condition: { requestDomains, resourceTypes: ['main_frame'] },
  };
  return startWith(
    {
      permissions: ['declarativeNetRequest'],
      host_permissions: ['<all_urls>'],
      declarative_net_request: { rule_resources: [{ id: 'rules', enabled: true, path: 'rules.json' }] },
      web_accessible_resources: [{ resources: ['stop.html'], matches: ['<all_urls>'] }],
    },
    { 'rules.json': JSON.stringify([rule]), 'stop.html': '<!doctype html><h1>Stopped</h1>' },
  );
}

/** The least that any page's script can do and still hear from its extension. */
export function startBareScript(file) {
  return startWith(
    { content_scripts: [{ matches: ['http://*/*'], js: [file], run_at: 'document_start' }] },
    { [file]: "addEventListener('wheel', () => {}); chrome.runtime.onMessage.addListener(() => {});" },
  );
}
