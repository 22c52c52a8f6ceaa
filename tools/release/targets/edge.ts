import { readFile } from 'node:fs/promises';
import { vendorZip } from '../files';
import type { Release, Target } from '../steps';
import { operate } from './edge-api';

const UPLOAD = 'edge:upload';
const PUBLISH = 'edge:publish';

export const edge: Target = {
  name: 'edge',
  credentials: ['EDGE_PRODUCT_ID', 'EDGE_CLIENT_ID', 'EDGE_API_KEY'],
  steps: [
    { name: UPLOAD, summary: 'upload to Edge Add-ons', run: upload },
    { name: PUBLISH, summary: 'submit the upload for review', run: publish },
  ],
};

async function upload(release: Release): Promise<void> {
  const zip = await readFile(vendorZip(release.version, 'edge'));
  const outcome = await operate(release, UPLOAD, { path: '/draft/package', type: 'application/zip', body: zip });
  if (outcome.status !== 'Succeeded') throw new Error(`The upload was refused: ${JSON.stringify(outcome)}`);
}

async function publish(release: Release): Promise<void> {
  const body = JSON.stringify({ notes: `Offramp ${release.version}. No account is needed to test it.` });
  const outcome = await operate(release, PUBLISH, { path: '', type: 'application/json', body });
  if (outcome.status === 'Succeeded') return;

  if (release.journal.entry(PUBLISH).unanswered) {
    // The draft that this release uploaded is gone, so the unanswered request submitted it.
    if (outcome.errorCode === 'NoModulesUpdated') return;
    if (outcome.errorCode === 'InProgressSubmission') {
      throw new Error(
        'An earlier request went unanswered, and Edge does not say which version is now in review. ' +
          `If Partner Center shows ${release.version}, run gulp release --mark-done=${PUBLISH}`,
      );
    }
  }
  throw new Error(`The submission was refused: ${JSON.stringify(outcome)}`);
}
