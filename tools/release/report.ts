import { vendorZip } from './files';
import { isDone, type Release, type Step } from './steps';

export function printSteps(steps: Step[], release: Release): void {
  console.log(`\nOfframp ${release.version}, commit ${release.commit.slice(0, 7)}`);
  for (const step of steps) {
    console.log(`  ${isDone(step, release) ? 'done ' : 'to do'}  ${step.name.padEnd(16)} ${step.summary}`);
  }
}

export function printManualSteps(version: string): void {
  console.log(`
Opera, by hand:
  1. Open Offramp at https://addons.opera.com/developer/ and add a version.
  2. Upload ${vendorZip(version, 'opera')} and submit it for moderation.
Safari, by hand:
  1. Open Offramp at https://appstoreconnect.apple.com/ and go to the Xcode Cloud tab.
  2. Upload ${vendorZip(version, 'safari')} to the Safari Web Extension Packager.
  3. Try the build in TestFlight, then submit it for review as version ${version}.`);
}
