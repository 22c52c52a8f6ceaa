import { readFileSync } from 'node:fs';
import { AMO_METADATA, signedXpi, sourceZip, vendorZip, writeWhole } from '../files';
import { Waiting, type Release, type Target } from '../steps';

// web-ext is slow to load, and only these steps need it.
const api = (): Promise<typeof import('./firefox-api')> => import('./firefox-api');

export const firefox: Target = {
  name: 'firefox',
  credentials: ['AMO_API_KEY', 'AMO_API_SECRET'],
  steps: [
    { name: 'firefox:submit', summary: 'submit to Mozilla, with the source', run: submit },
    { name: 'firefox:signed', summary: 'fetch the signed xpi', output: signedXpi, run: fetchSigned },
  ],
};

/** Creating a version and attaching its source are two requests, and an earlier run may have made either. */
async function submit(release: Release): Promise<void> {
  const { addonOf, attachSource, findVersion, submitArchive } = await api();
  const addon = addonOf(release);
  const [archive, source] = [vendorZip(release.version, 'firefox'), sourceZip(release.version)];
  const metadata: unknown = JSON.parse(readFileSync(AMO_METADATA, 'utf8'));
  const existing = await findVersion(addon);
  if (!existing) await submitArchive(addon, { channel: 'listed', archive, source, metadata });
  else if (existing.channel !== 'listed') throw new Error(`Mozilla has ${release.version} as an unlisted version.`);
  else if (!existing.source) await attachSource(addon, existing.id, source);
}

async function fetchSigned(release: Release): Promise<void> {
  const { addonOf, download, findVersion } = await api();
  const addon = addonOf(release);
  const file = (await findVersion(addon))?.file;
  if (!file) throw new Error(`Mozilla does not have ${release.version}.`);
  if (file.status === 'unreviewed') {
    throw new Waiting('Mozilla signs after its review. Run gulp release again once the version is approved.');
  }
  if (file.status !== 'public') throw new Error(`Mozilla has rejected or disabled ${release.version}.`);

  writeWhole(signedXpi(release.version), await download(addon, file));
}
