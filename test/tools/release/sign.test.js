import fs from 'node:fs';
import { expect } from 'chai';
import { unzipSync } from 'fflate';
import { until } from '../../support/until.js';
import { Project } from '../support/project.js';
import { ADDON_ID, SECRETS } from '../support/release/accounts.js';
import { Checkout } from '../support/release/checkout.js';
import { manifestOf, SIGNED } from '../support/release/mozilla.js';

const XPI = 'dist/release/own-stand-in/offramp.xpi';
const GECKO = { id: ADDON_ID, strict_min_version: '140.0' };

describe('gulp sign', () => {
  let checkout, stores, mozilla, sample;
  const sign = (env, flags = []) => checkout.task(['sign', ...flags], env);
  const isWritten = () => fs.existsSync(checkout.path(XPI));
  beforeEach(async () => {
    ({ stores } = checkout = await new Checkout().start());
    ({ mozilla } = stores);
    checkout.write({
      'build/firefox/manifest.json': { version: '1.2.0', browser_specific_settings: { gecko: GECKO } },
    });
  });
  afterEach(() => checkout.remove());
  after(() => sample?.remove());

  it('builds, and has the build signed as unlisted, under another id and with its source', async () => {
    sample = Project.sample({ 'vendor/firefox/manifest.json': { browser_specific_settings: { gecko: GECKO } } });
    const output = await sample.gulp(['sign'], checkout.env).succeeds();
    expect(fs.readFileSync(sample.path(XPI))).to.eql(SIGNED);
    expect(output).to.include(XPI).and.not.include('s3cret');
    expect(mozilla.channel).to.equal('unlisted');
    const built = JSON.parse(sample.read('build/firefox/manifest.json'));
    const { version, browser_specific_settings: settings } = manifestOf(mozilla.zip);
    expect(built.browser_specific_settings.gecko).to.eql(GECKO);
    expect(settings.gecko.id).to.match(/^offramp-[0-9a-f]{16}@personal$/);
    expect(settings.gecko.strict_min_version).to.equal('140.0');
    expect(version.replace(/\.\d+$/, '')).to.equal(built.version);
    expect(unzipSync(mozilla.zip)).to.have.all.keys(Object.keys(sample.files('build/firefox')));
    expect(unzipSync(mozilla.source)).to.include.keys('gulpfile.js', 'src/core/greeting.ts');
  });

  it('keeps the id under a new key and raises the version, and gives another account another id', async () => {
    for (const key of [SECRETS.AMO_API_KEY, 'user:12345:68', 'user:999:67']) {
      mozilla.key = key;
      await sign({ AMO_API_KEY: key }).succeeds();
      const second = Math.floor(Date.now() / 1000);
      await until(() => Date.now() / 1000 >= second + 1 || stores.count('mozilla create') > 1);
    }
    const [first, again, other] = mozilla.versions;
    expect(again.id).to.equal(first.id).and.not.equal(other.id);
    expect(Number(again.version.split('.')[3])).to.be.above(Number(first.version.split('.')[3]));
  });

  it('carries on after a failure and after a long review, and submits once', async () => {
    stores.once('mozilla source', () => [503, {}]);
    await sign().fails();
    mozilla.status = 'unreviewed';
    expect(await sign({ OFFRAMP_STORE_TIMEOUT: '3' }).fails()).to.include('not signed it yet');
    expect(isWritten()).to.equal(false);
    mozilla.status = 'public';
    await sign().succeeds();
    expect([isWritten(), stores.count('mozilla upload'), stores.count('mozilla source')]).to.eql([true, 1, 2]);
  });

  it('says what is wrong with the keys or flags before it sends anything', async () => {
    expect(await sign({ AMO_API_SECRET: '' }).fails()).to.match(/Not set: AMO_API_SECRET\..*api\/key/);
    const swapped = await sign({ AMO_API_KEY: SECRETS.AMO_API_SECRET }).fails();
    expect(swapped).to.include('must be the "JWT issuer"').and.not.include('s3cret');
    expect(await sign({}, ['--dry-run']).fails()).to.include('--dry-run');
    expect(stores.calls).to.eql([]);
  });

  it("names the cause of each of Mozilla's refusals, and writes no file", async () => {
    expect(await sign({ AMO_API_SECRET: 'wrong-s3cret' }).fails()).to.include('refused the keys');
    stores.once('mozilla upload', ({ headers }) => [429, { ...headers, secret: SECRETS.AMO_API_SECRET }]);
    expect(await sign().fails())
      .to.include('Try again later')
      .and.not.include('s3cret');
    mozilla.valid = false;
    expect(await sign().fails()).to.include('The manifest is invalid');
    mozilla.valid = true;
    stores.once('mozilla download', () => [200, 'cut short']);
    expect(await sign().fails()).to.include('does not have the hash');
    mozilla.status = 'disabled';
    expect(await sign().fails()).to.include('Mozilla rejected');
    expect(isWritten()).to.equal(false);
  });
});
