import { register } from 'tsx/esm/api';
import gulp from 'gulp';

register();
const { defineBuild } = await import('./tools/build/build.ts');
const { bundleCommand } = await import('./tools/build/bundle-cli.ts');
const { runBrowser } = await import('./tools/run/open-browser.ts');
const { start } = await import('./tools/run/start.ts');
const { listVendors } = await import('./tools/build/vendors.ts');
const { watch } = await import('./tools/run/watch.ts');

const vendors = listVendors();
const build = defineBuild(vendors);

function task(name, description, run) {
  gulp.task(name, Object.assign(run, { description }));
}

task('default', 'Build for every browser', () => build(vendors));
for (const vendor of vendors) task(vendor, `Build build/${vendor}`, () => build([vendor]));
task('watch', 'Rebuild on save, and reload build/chrome wherever it is loaded', () => watch(build, vendors));
task('chrome-run', 'Open Chromium with Offramp, and reload on save', () => runBrowser(build, 'chromium'));
task('firefox-run', 'Open Firefox with Offramp, and reload on save', () => runBrowser(build, 'firefox'));
task('package', 'Build everything that the npm package holds', () => build(vendors).then(bundleCommand));
task('start', 'Build everything, then open a browser if there is a display', () => start(build, vendors));

// These load their modules when they run, so that a plain build does not wait for them.
task('dist', 'Check the builds against the stores’ rules, and pack them into dist/', async () => {
  const { dist } = await import('./tools/dist/index.ts');
  await dist(build, vendors);
});
task('unzip', 'Unpack the archives into dist/unzipped/', async () => {
  const { unzipArchives } = await import('./tools/dist/unzip.ts');
  await unzipArchives(vendors);
});
task('screenshots', 'Take the store’s pictures from the real extension', async () => {
  const { capture } = await import('./store/capture.js');
  await build(['chrome']);
  await capture('store');
});
task('prepare-release', 'Set the version on a branch, and open a pull request', async () => {
  const { prepareRelease } = await import('./tools/release/index.ts');
  await prepareRelease();
});
task('release', 'Check, build, tag and publish to the stores', async () => {
  const { release } = await import('./tools/release/index.ts');
  await release();
});
task('sign', 'Have Mozilla sign an unlisted copy of your own for Firefox', async () => {
  const { sign } = await import('./tools/release/index.ts');
  await sign(() => build(['firefox']));
});
