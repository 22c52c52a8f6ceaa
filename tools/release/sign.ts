import { existsSync, readFileSync, rmSync } from 'node:fs';
import * as v from 'valibot';
import { readFiles, type Files } from '../dist/files';
import { checksums, sha256 } from '../dist/output';
import { readSource } from '../dist/source-archive';
import { toBuilt } from '../dist/vendor-build';
import { zip } from '../dist/zip';
import { Credentials } from './credentials';
import { releaseFolder, writeWhole } from './files';
import { readFlags } from './flags';
import { poll, timeLimitMs } from './network';
import type { Secrets } from './secrets';
import { StoreError } from './store-request';
import { attachSource, download, findVersion, submitArchive, type Addon } from './targets/firefox-api';

const KEYS = ['AMO_API_KEY', 'AMO_API_SECRET'];
const KEYS_PAGE = 'https://addons.mozilla.org/developers/addon/api/key/';
const NOTES = 'A personal copy. Only the id and the version in manifest.json differ from what the source builds.';

/** A version that may be with Mozilla, and has not been fetched yet. `build` is a hash of its id and files. */
const Submitted = v.object({ build: v.string(), version: v.string() });

/** A key is `user:account:number`. A new key keeps the account, and so keeps the id and the add-on's data. */
function ownId(key: string): string {
  const account = /^user:(\d+):\d+$/.exec(key)?.[1];
  if (!account) throw new Error(`AMO_API_KEY must be the "JWT issuer", such as user:12345:67, from ${KEYS_PAGE}`);
  return `offramp-${sha256(Buffer.from(account)).slice(0, 16)}@personal`;
}

/** Mozilla signs a version once. Seconds since 2026 always rise, and fit the nine digits that it allows. */
function freshVersion(files: Files): string {
  const seconds = Math.floor((Date.now() - Date.UTC(2026, 0)) / 1000);
  if (seconds < 0) throw new Error("This computer's clock is wrong. Set it, and try again.");
  return `${toBuilt('firefox', files).manifest.version ?? ''}.${seconds}`;
}

function asOwn(files: Files, { id, version }: Addon): Files {
  const { manifest } = toBuilt('firefox', files);
  const settings = manifest.browser_specific_settings;
  const own = { ...manifest, version, browser_specific_settings: { ...settings, gecko: { ...settings?.gecko, id } } };
  return new Map(files).set('manifest.json', Buffer.from(`${JSON.stringify(own, null, 2)}\n`));
}

function submittedVersion(file: string, build: string): string | undefined {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const record = v.safeParse(v.pipe(v.string(), v.parseJson(), Submitted), text);
  return record.success && record.output.build === build ? record.output.version : undefined;
}

async function submit(addon: Addon, files: Files, folder: string): Promise<void> {
  const [archive, source] = [`${folder}/unsigned.zip`, `${folder}/source.zip`];
  try {
    writeWhole(archive, await zip(asOwn(files, addon)));
    writeWhole(source, await zip(readSource()));
    const existing = await findVersion(addon);
    const metadata = { version: { approval_notes: NOTES } };
    if (!existing) await submitArchive(addon, { channel: 'unlisted', archive, source, metadata });
    else if (!existing.source) await attachSource(addon, existing.id, source);
  } finally {
    for (const file of [archive, source]) rmSync(file, { force: true });
  }
}

/** Undefined if Mozilla will not sign it. */
async function waitForSigned(addon: Addon): Promise<Uint8Array | undefined> {
  const file = await poll(async () => {
    const found = (await findVersion(addon))?.file;
    return found?.status === 'unreviewed' ? undefined : found;
  }, 'Mozilla has not signed it yet, which can take a day. Run this again to fetch it. Nothing is sent twice.');
  return file.status === 'public' ? download(addon, file) : undefined;
}

function adviceFor({ status }: StoreError): string {
  if (status === 401) return `Mozilla refused the keys. Check this computer's clock, and the keys at ${KEYS_PAGE}`;
  if (status === 403) return `Mozilla does not let this account submit. Accept its agreement at ${KEYS_PAGE}`;
  if (status === 429) return 'Mozilla limits how often an account may submit. Try again later.';
  if (status === undefined || status >= 500) return 'Mozilla could not be reached, or failed. Run this again.';
  return 'Mozilla refused the add-on.';
}

/** Has Mozilla sign the Firefox build as an unlisted add-on of the reader's own. */
export async function sign(secrets: Secrets, build: () => Promise<unknown>): Promise<void> {
  if ('dry-run' in readFlags({})) throw new Error('This task has no dry run.');
  timeLimitMs();
  const folder = releaseFolder('own');
  const credentials = new Credentials(KEYS, secrets);
  const missing = credentials.missing(KEYS);
  if (missing.length) {
    const help = `The "JWT issuer" is AMO_API_KEY and the "JWT secret" is AMO_API_SECRET. Both are free at ${KEYS_PAGE}`;
    if (!process.stdin.isTTY) throw new Error(`Not set: ${missing.join(', ')}. ${help}`);
    console.log(help);
  }
  await credentials.load(KEYS);
  const id = ownId(credentials.get('AMO_API_KEY'));

  await build();
  const files = readFiles('build/firefox');
  const [record, hash] = [`${folder}/submitted.json`, sha256(Buffer.from(id + checksums(files)))];
  const addon = { id, version: submittedVersion(record, hash) ?? freshVersion(files), credentials, secrets };
  writeWhole(record, JSON.stringify({ build: hash, version: addon.version }));

  console.log(`Asking Mozilla to sign version ${addon.version} as the unlisted add-on ${id}.`);
  const signed = await submit(addon, files, folder)
    .then(() => waitForSigned(addon))
    .catch((error: unknown) => {
      throw error instanceof StoreError ? new Error(`${adviceFor(error)}\n${error.message}`) : error;
    });
  const xpi = `${folder}/offramp.xpi`;
  if (signed) writeWhole(xpi, signed);
  rmSync(record);
  if (!signed) throw new Error(`Mozilla rejected ${addon.version}. See why at https://addons.mozilla.org/developers/`);
  console.log(`Signed. Open about:addons in Firefox, choose "Install Add-on From File" under the cog, and pick ${xpi}`);
}
