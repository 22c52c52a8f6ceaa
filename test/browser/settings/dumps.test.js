import { expect } from 'chai';
import { afterWait, dumpOf } from '../../support/dumps.js';
import { isStopped } from '../../support/page.js';
import { RELEASES } from '../../support/released.js';
import { BROWSERS, buildOf } from '../../support/rig.js';
import { until } from '../../support/until.js';
import { UpdatableRig } from '../../support/updatable-rig.js';

/** A budget, a break, a day's passes and a waiting change decide these, and the browser's clock has moved on. */
const DEPENDS_ON_TIME = /\/(?:spent|break|pause|news)\.test/;

/** By month, since old days are added up into their months. */
function totalsOf(stats) {
  const totals = {};
  for (const [period, rows] of stats) {
    for (const [site, ...counts] of rows) {
      const key = `${period.slice(0, 7)} ${site}`;
      totals[key] = counts.map((count, n) => count + (totals[key]?.[n] ?? 0));
    }
  }
  return totals;
}

async function expectToOpenWhole(rig, expected) {
  const isDue = Date.now() >= expected.pending[0].until;
  const timesOf = (pending) => pending.map((it) => it.until);
  await until(async () => timesOf((await rig.ask('status.get')).pending), isDue ? [] : timesOf(expected.pending));
  expect(await rig.ask('settings.get')).to.deep.include(isDue ? afterWait(expected.settings) : expected.settings);
  const points = await rig.ask('restore.list');
  expect(points.slice(isDue ? 1 : 0)).to.containSubset(expected.restorePoints);

  const { backup } = JSON.parse(await rig.ask('settings.export', { withHistory: true }));
  const { stats, ...rest } = expected.backup.backup;
  expect(backup).to.deep.include(rest);
  expect(totalsOf(backup.stats)).to.eql(totalsOf(stats));
  expect(await rig.ask('lists.get')).to.containSubset((expected.lists ?? []).map(({ url, count }) => ({ url, count })));
  const { password } = expected;
  const status = { aside: [], problems: [], isSyncing: true, hasPassword: Boolean(password) };
  expect(await rig.ask('status.get')).to.deep.include(status);
  // This point has no lock, so it is read and then has to wait.
  expect(await rig.ask('restore.apply', { id: expected.restorePoints[0].id, password, wayOut: true })).to.have.property(
    'pendingUntil',
  );
}

async function expectVerdicts(rig, expected) {
  const verdicts = expected.verdicts.filter(([url]) => !DEPENDS_ON_TIME.test(url));
  const verdictOf = async ([url]) => [url, (await rig.ask('verdict.get', { url })).action];
  expect(await Promise.all(verdicts.map(verdictOf))).to.eql(verdicts);
}

async function expectToBlock(rig, expected) {
  for (const host of ['a.test', 'long-19997.test', ...(expected.lists ? ['listed-19999.test'] : [])]) {
    await isStopped(await rig.visit(`http://${host}/`));
    expect(rig.web.requestsTo(host), host).to.eql([]);
  }
  expect((await rig.open('http://long-7.test/open')).url()).to.equal('http://long-7.test/open');
}

for (const name of BROWSERS) {
  describe(`what a release stored, in ${name}`, () => {
    const rig = new UpdatableRig(name, { env: { TZ: 'UTC' } });
    before(() => rig.install(buildOf(name)));
    after(() => rig.stop());

    for (const commit of RELEASES) {
      it(`opens whole and blocks, from ${commit}`, async () => {
        const { expected, ...dump } = dumpOf(commit);
        rig.web.reset();
        // So the subscribed list can come only from the dump.
        rig.web.serve('lists.test/hosts', { status: 304, raw: '' });
        await rig.updateFromDump(dump, buildOf(name));
        await expectVerdicts(rig, expected);
        await expectToOpenWhole(rig, expected);
        await rig.driver.stopWorker();
        await expectVerdicts(rig, expected);
        await expectToBlock(rig, expected);
      });
    }
  });
}
