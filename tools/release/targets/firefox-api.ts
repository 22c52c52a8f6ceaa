import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import * as v from 'valibot';
import WebExtClient, { JwtApiAuth, signAddon } from 'web-ext/util/submit-addon';
import { sha256 } from '../../dist/output';
import { vendorZip } from '../files';
import { timeLimitMs } from '../network';
import { request, StoreError } from '../store-request';
import type { Release } from '../steps';

const API = 'https://addons.mozilla.org/api/v5/';

const Manifest = v.object({ browser_specific_settings: v.object({ gecko: v.object({ id: v.string() }) }) });
const Version = v.object({
  id: v.number(),
  channel: v.string(),
  source: v.nullish(v.string()),
  file: v.object({ status: v.string(), url: v.string(), hash: v.string() }),
});

/** One version of an add-on, and the keys of the account that owns it. */
export type Addon = Pick<Release, 'version' | 'credentials' | 'secrets'> & { id: string };

interface Submission {
  channel: 'listed' | 'unlisted';
  archive: string;
  source: string;
  metadata: unknown;
}

/** web-ext logs some error replies itself, so they must reach it with the secrets already taken out. */
function clientClass({ secrets }: Addon): typeof WebExtClient {
  return class extends WebExtClient {
    override nodeFetch(url: URL, { method, headers, body }: RequestInit): Promise<Response> {
      return request(secrets, url, { method, headers, body });
    }
  };
}

export async function findVersion(addon: Addon): Promise<v.InferOutput<typeof Version> | undefined> {
  const url = new URL(`addons/addon/${addon.id}/versions/${addon.version}/`, API);
  try {
    return v.parse(Version, await connect(addon).fetchJson(url));
  } catch (error) {
    if (error instanceof StoreError && error.status === 404) return undefined;
    throw error;
  }
}

/** Submits a throwaway copy of the archive, since web-ext leaves files beside what it signs. */
export async function submitArchive(addon: Addon, { channel, archive, source, metadata }: Submission): Promise<void> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'offramp-sign-'));
  try {
    const xpiPath = path.join(folder, path.basename(archive));
    copyFileSync(archive, xpiPath);
    await signAddon({
      ...keys(addon),
      amoBaseUrl: API,
      SubmitClient: clientClass(addon),
      id: addon.id,
      channel,
      xpiPath,
      submissionSource: source,
      metaDataJson: metadata,
      savedUploadUuidPath: path.join(folder, 'upload.json'),
      validationCheckTimeout: timeLimitMs(),
      approvalCheckTimeout: 0,
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function attachSource(addon: Addon, versionId: number, archive: string): Promise<void> {
  const client = connect(addon);
  const source = client.fileFromSync(archive);
  await client.doFormDataPatch({ source }, addon.id, versionId);
}

/** Mozilla gives an unlisted file only to its owner, so the request is signed. */
export async function download(addon: Addon, { url, hash }: { url: string; hash: string }): Promise<Uint8Array> {
  const bytes = new Uint8Array(await (await connect(addon).fetch(new URL(url))).arrayBuffer());
  if (hash !== `sha256:${sha256(bytes)}`) throw new Error('The download does not have the hash that Mozilla gave.');
  return bytes;
}

export function addonOf(release: Release): Addon {
  const zip = readFileSync(vendorZip(release.version, 'firefox'));
  const manifest = unzipSync(zip, { filter: ({ name }) => name === 'manifest.json' })['manifest.json'];
  if (!manifest) throw new Error('The Firefox archive has no manifest.json.');
  return { ...release, id: v.parse(Manifest, JSON.parse(strFromU8(manifest))).browser_specific_settings.gecko.id };
}

function keys({ credentials }: Addon): { apiKey: string; apiSecret: string } {
  return { apiKey: credentials.get('AMO_API_KEY'), apiSecret: credentials.get('AMO_API_SECRET') };
}

function connect(addon: Addon): WebExtClient {
  const Client = clientClass(addon);
  return new Client({ apiAuth: new JwtApiAuth(keys(addon)), baseUrl: new URL(API) });
}
