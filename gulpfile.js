import { register } from 'tsx/esm/api';
import gulp from 'gulp';

register();
const { defineBuild } = await import('./tools/build.ts');
const { runBrowser } = await import('./tools/run.ts');
const { start } = await import('./tools/start.ts');
const { listVendors } = await import('./tools/vendors.ts');
const { watch } = await import('./tools/watch.ts');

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
task('start', 'Build everything, then open a browser if there is a display', () => start(build, vendors));
